/* SPDX-License-Identifier: GPL-2.0-only */
/* What there is to know about a model of controller. Each has a file, model-*.c. */
#ifndef TEXTLCD_MODEL_H
#define TEXTLCD_MODEL_H

#include <linux/bits.h>
#include <linux/types.h>

#include "link.h"
#include "text/layout.h"
#include "text/settings.h"

/* How a module is built, where its controller must be told. Each is a flag in the device tree. */
#define TEXTLCD_OPTION_SUPPLY_5V		BIT(0)
#define TEXTLCD_OPTION_SEQUENTIAL_SEGMENTS	BIT(1)
#define TEXTLCD_OPTION_KEEP_ORIENTATION		BIT(2)

/**
 * struct textlcd_setup - the mode that the controllers are to be in
 * @function: the function set instruction, with the bus width
 * @control: for each controller, the display control instruction to end with
 * @four_lines: the glass is wired for the model's own four-line mode
 * @contrast: from 0 to 100, for a model that has a contrast register
 * @rom: the ROM that text is being encoded for, for a model that has several
 * @options: the TEXTLCD_OPTION_* bits that the device tree has set
 * @cold: the power may only just have come on
 * @is_start: a Clear follows, so the glass may change. Else a healthy panel must not.
 */
struct textlcd_setup {
	u8 function;
	u8 control[TEXTLCD_MAX_CHIPS];
	bool four_lines;
	u8 contrast;
	enum textlcd_rom rom;
	u8 options;
	bool cold;
	bool is_start;
};

/**
 * struct textlcd_model_desc - a model of controller
 * @name: what the device tree calls it
 * @id: what TEXTLCD_GET_INFO calls it
 * @traits: its row addresses and fonts
 * @rom: its usual ROM
 * @contrast: the contrast to start with if the model has a contrast register, else 0
 * @options: the TEXTLCD_OPTION_* bits that mean something to it
 * @selects_rom: an instruction chooses its ROM, and may be sent only in a start
 * @power_up_ms: from power-on to the first instruction
 * @instruction_clocks: the time of an ordinary instruction; see TEXTLCD_CLOCKS()
 * @clear_clocks: the time of Clear or Home
 * @set_up: takes an idle controller from any state to the mode in @setup
 * @set_contrast: optional; sends the contrast in @setup to a controller that is set up
 */
struct textlcd_model_desc {
	const char *name;
	enum textlcd_model id;
	struct textlcd_traits traits;
	enum textlcd_rom rom;
	u8 contrast;
	u8 options;
	bool selects_rom;
	u32 power_up_ms;
	u32 instruction_clocks;
	u32 clear_clocks;
	void (*set_up)(struct textlcd_link *link, const struct textlcd_setup *setup);
	void (*set_contrast)(struct textlcd_link *link, const struct textlcd_setup *setup);
};

/* Turns a datasheet's time at @khz into thousandths of a clock cycle, to suit any oscillator. */
#define TEXTLCD_CLOCKS(us, khz)	((us) * (khz))

extern const struct textlcd_model_desc textlcd_aip31068;
extern const struct textlcd_model_desc textlcd_hd44780;
extern const struct textlcd_model_desc textlcd_ks0073;
extern const struct textlcd_model_desc textlcd_ssd1311;
extern const struct textlcd_model_desc textlcd_st7032;
extern const struct textlcd_model_desc textlcd_us2066;
extern const struct textlcd_model_desc textlcd_ws0010;

#endif
