// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes and removes the device that a display driver binds to. Stock kernels
 * cannot load overlays, so every wiring is a node that waits under /displays.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/of_platform.h>

#include "panel.h"

static struct device *add_i2c_device(struct device_node *node, struct device_node *bus)
{
	struct i2c_adapter *adapter = of_find_i2c_adapter_by_node(bus);
	struct i2c_client *client;
	struct i2c_board_info info;
	int ret;

	if (!adapter)
		return ERR_PTR(-ENODEV);

	ret = of_i2c_get_board_info(&adapter->dev, node, &info);
	client = ret ? ERR_PTR(ret) : i2c_new_client_device(adapter, &info);
	put_device(&adapter->dev);
	return IS_ERR(client) ? ERR_CAST(client) : &client->dev;
}

static struct device *add_platform_device(struct device_node *node, const char *name)
{
	struct platform_device *pdev = of_platform_device_create(node, name, NULL);

	return pdev ? &pdev->dev : ERR_PTR(-EBUSY);
}

int device_add_node(struct panel *panel, const char *name)
{
	struct device_node *displays = of_find_node_by_path("/displays");
	struct device_node *node = of_get_child_by_name(displays, name);
	struct device_node *bus = of_parse_phandle(node, "test,i2c", 0);
	struct device *dev;

	if (!node)
		dev = ERR_PTR(-ENOENT);
	else if (panel->display)
		dev = ERR_PTR(-EBUSY);
	else
		dev = bus ? add_i2c_device(node, bus) : add_platform_device(node, name);

	if (!IS_ERR(dev))
		panel->display = dev;
	of_node_put(bus);
	of_node_put(node);
	of_node_put(displays);
	return PTR_ERR_OR_ZERO(dev);
}

int device_apply_overlay(struct panel *panel, const struct panel_overlay *overlay)
{
#ifdef CONFIG_OF_OVERLAY
	return of_overlay_fdt_apply(overlay->blob, sizeof(overlay->blob), &panel->overlay, NULL);
#else
	return -EOPNOTSUPP;
#endif
}

void device_remove(struct panel *panel)
{
	struct device *dev = panel->display;

	if (panel->overlay)
		of_overlay_remove(&panel->overlay);
	if (dev && i2c_verify_client(dev))
		i2c_unregister_device(to_i2c_client(dev));
	else if (dev)
		of_platform_device_destroy(dev, NULL);
	panel->display = NULL;
}
