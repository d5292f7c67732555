// SPDX-License-Identifier: GPL-2.0-only
#include <linux/minmax.h>

#include "link.h"

void textlcd_link_send(struct textlcd_link *link, unsigned int chip, enum textlcd_access access,
		       u8 value, u32 busy_ns)
{
	link->accesses++;
	if (!link->error)
		link->error = link->bus->ops->write(link->bus, chip, access, value, busy_ns);
}

u8 textlcd_link_receive(struct textlcd_link *link, unsigned int chip, enum textlcd_access access,
			u32 busy_ns)
{
	int ret = link->error ?: link->bus->ops->read(link->bus, chip, access, busy_ns);

	link->accesses++;
	if (ret >= 0)
		return ret;
	link->error = ret;
	return 0;
}

/* Each controller has its own deadline, so the waits of two overlap. */
static void send_all(struct textlcd_link *link, enum textlcd_access access, u8 value, u32 busy_ns)
{
	unsigned int chip;

	for (chip = 0; chip < link->bus->chips; chip++)
		textlcd_link_send(link, chip, access, value, max(busy_ns, link->instruction_ns));
}

void textlcd_link_instruct(struct textlcd_link *link, u8 instruction, u32 busy_ns)
{
	send_all(link, TEXTLCD_ACCESS_INSTRUCTION, instruction, busy_ns);
}

void textlcd_link_strobe(struct textlcd_link *link, u8 value, u32 busy_ns)
{
	send_all(link, TEXTLCD_ACCESS_STROBE, value, busy_ns);
}

void textlcd_link_instruct_each(struct textlcd_link *link, const u8 *instructions)
{
	unsigned int chip;

	for (chip = 0; chip < link->bus->chips; chip++)
		textlcd_link_send(link, chip, TEXTLCD_ACCESS_INSTRUCTION, instructions[chip],
				  link->instruction_ns);
}

void textlcd_link_set_backlight(struct textlcd_link *link, bool on)
{
	if (!link->error && link->bus->has_backlight)
		link->error = link->bus->ops->set_backlight(link->bus, on);
}

void textlcd_link_reset(struct textlcd_link *link)
{
	if (!link->error && link->bus->ops->reset)
		link->error = link->bus->ops->reset(link->bus);
}

void textlcd_link_flush(struct textlcd_link *link)
{
	if (!link->error && link->bus->ops->flush)
		link->error = link->bus->ops->flush(link->bus);
}

void textlcd_link_check(struct textlcd_link *link)
{
	if (!link->error && link->bus->ops->check)
		link->error = link->bus->ops->check(link->bus);
}
