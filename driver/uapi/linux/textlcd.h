/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/*
 * The ioctl interface of /dev/lcd.
 *
 * Rows and columns count from 0. Every structure has the same layout in 32-
 * and 64-bit programs. Reserved fields must be zero going in and are zero
 * coming out. A request that fails changes nothing.
 *
 * Like write(), a request changes the screen in memory and returns before the
 * display shows it; fsync() waits. TEXTLCD_READ_MEMORY and TEXTLCD_RESYNC wait
 * by themselves.
 *
 * Errors common to all requests:
 *
 *   EBADF   it changes something and the file is not open for writing
 *   EFAULT  bad pointer
 *   EINVAL  a value is out of range or a reserved field is not zero
 *   ENODEV  the display has been removed
 *   ENOTTY  unknown request
 */
#ifndef _UAPI_LINUX_TEXTLCD_H
#define _UAPI_LINUX_TEXTLCD_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* Goes up when programs gain something, here or in text. Nothing is ever taken away. */
#define TEXTLCD_INTERFACE_VERSION	4

#define TEXTLCD_MAX_ROWS		4
#define TEXTLCD_MAX_COLUMNS		40
#define TEXTLCD_MAX_CELLS		160

/* The characters that a scrolling row holds. */
#define TEXTLCD_MAX_ROW_LENGTH		1024

/* A write() of up to this many bytes is applied in one step. */
#define TEXTLCD_ATOMIC_WRITE		8192

/*
 * In UTF-8 text, read or written, the private-use character
 * TEXTLCD_CODE_BASE + n stands for ROM code n. Codes 0-7 are the user glyphs.
 */
#define TEXTLCD_CODE_BASE		0xf000

enum textlcd_rom {
	TEXTLCD_ROM_A00 = 0,
	TEXTLCD_ROM_A02 = 1,
	TEXTLCD_ROM_CYRILLIC = 2,
	TEXTLCD_ROM_RAW = 3,
	TEXTLCD_ROM_ST7066_0B = 4,
	TEXTLCD_ROM_KS0073 = 5,
	TEXTLCD_ROM_ST7032 = 6,
};

enum textlcd_dialect {
	TEXTLCD_DIALECT_NATIVE = 0,
	TEXTLCD_DIALECT_CHARLCD = 1,
};

enum textlcd_model {
	TEXTLCD_MODEL_HD44780 = 0,
	TEXTLCD_MODEL_WS0010 = 1,
	TEXTLCD_MODEL_KS0073 = 2,
	TEXTLCD_MODEL_AIP31068 = 3,
	TEXTLCD_MODEL_ST7032 = 4,
	TEXTLCD_MODEL_US2066 = 5,
};

#define TEXTLCD_HAS_BACKLIGHT		0x01
#define TEXTLCD_HAS_DIMMER		0x02 /* a backlight with levels */
#define TEXTLCD_HAS_CONTRAST		0x04
#define TEXTLCD_HAS_READ		0x08 /* TEXTLCD_READ_MEMORY */
#define TEXTLCD_HAS_FONT_5X10		0x10
#define TEXTLCD_HAS_I2C			0x20 /* on a PCF8574 backpack, or on I2C itself */
#define TEXTLCD_HAS_COLOUR		0x40 /* the backlight is a multicolour LED */

/**
 * struct textlcd_info - what the display is and what its wiring can do
 * @version: the driver's TEXTLCD_INTERFACE_VERSION
 * @features: TEXTLCD_HAS_* bits
 * @rows: height in cells
 * @columns: width in cells
 * @rom: an enum textlcd_rom
 * @dialect: an enum textlcd_dialect
 * @model: an enum textlcd_model
 * @controllers: 2 on a display with two enable lines, else 1
 * @bus_width: data lines, 4 or 8
 * @glyph_slots: user glyphs in the current font: 8, or 4 in the 5x10 font
 * @glyph_rows: pixel rows of a glyph: 8, or 11 in the 5x10 font
 * @reserved: zero
 */
struct textlcd_info {
	__u32 version;
	__u32 features;
	__u16 rows;
	__u16 columns;
	__u8 rom;
	__u8 dialect;
	__u8 model;
	__u8 controllers;
	__u8 bus_width;
	__u8 glyph_slots;
	__u8 glyph_rows;
	__u8 reserved[45];
};

/**
 * struct textlcd_cursor - where the next character goes
 * @row: less than the display's rows
 * @column: less than the display's columns
 * @reserved: zero
 *
 * A cursor that text has pushed past the last column or row is reported as
 * being on it, so what TEXTLCD_GET_CURSOR gives can always be set again.
 * In the text after a field, columns are the display's.
 */
struct textlcd_cursor {
	__u16 row;
	__u16 column;
	__u32 reserved;
};

#define TEXTLCD_MODE_DISPLAY		0x01 /* the text is visible */
#define TEXTLCD_MODE_UNDERLINE		0x02 /* underline cursor */
#define TEXTLCD_MODE_BLINK		0x04 /* blinking block cursor */
#define TEXTLCD_MODE_RIGHT_TO_LEFT	0x08 /* text moves the cursor left */
#define TEXTLCD_MODE_SHIFT_ON_ENTRY	0x10 /* text shifts the display */
#define TEXTLCD_MODE_FONT_5X10		0x20 /* needs TEXTLCD_HAS_FONT_5X10 */

/**
 * struct textlcd_modes - TEXTLCD_MODE_* bits
 * @mask: the modes to change; from TEXTLCD_GET_MODES, all that exist
 * @modes: which of those in @mask are on
 *
 * Turning on the 5x10 font where the display has none fails with EOPNOTSUPP.
 */
struct textlcd_modes {
	__u32 mask;
	__u32 modes;
};

enum textlcd_shift_target {
	TEXTLCD_SHIFT_CURSOR = 0,
	TEXTLCD_SHIFT_DISPLAY = 1,
};

#define TEXTLCD_MAX_SHIFT		80

/**
 * struct textlcd_shift - a move sideways
 * @target: an enum textlcd_shift_target
 * @cells: to the right, or to the left if negative; TEXTLCD_MAX_SHIFT at most
 * @reserved: zero
 *
 * The cursor stops at the edges. The display turns as the controller's lines
 * do: all together, each a ring of 40 cells, or of 80 on a one-line display.
 */
struct textlcd_shift {
	__u16 target;
	__s16 cells;
	__u32 reserved;
};

/**
 * struct textlcd_glyph - a user glyph, which the byte @slot shows in text
 * @slot: less than &textlcd_info.glyph_slots
 * @reserved: zero
 * @rows: pixel rows from the top, 0-31 each: bit 4 is the leftmost dot, and 1
 *	is dark. Those from &textlcd_info.glyph_rows on are zero.
 *
 * TEXTLCD_GET_GLYPH fails with ENOENT for a slot that is not defined.
 * TEXTLCD_RELEASE_GLYPH, which ignores @rows, forgets the glyph; cells that
 * showed it go blank. A glyph that is out of sight costs other shapes no slot.
 */
struct textlcd_glyph {
	__u8 slot;
	__u8 reserved[7];
	__u8 rows[16];
};

/**
 * struct textlcd_cells - a run of ROM codes, with no decoding and no controls
 * @row: of the first cell
 * @column: of the first cell
 * @count: cells in the run, which goes on from the end of one row to the start
 *	of the next and must end on the display
 * @reserved: zero
 * @codes: one for each cell; those from @count on are ignored, and come out zero
 *
 * Positions count a row's text: they take no account of scrolling, fields or
 * shift. The cursor does not move. TEXTLCD_GET_CELLS gives a character that the
 * ROM lacks as the code of its plain letter.
 */
struct textlcd_cells {
	__u16 row;
	__u16 column;
	__u16 count;
	__u16 reserved;
	__u8 codes[TEXTLCD_MAX_CELLS];
};

/**
 * struct textlcd_memory - what a controller holds, read over the bus
 * @controller: going in, less than &textlcd_info.controllers
 * @address: the address counter; it is at the cursor only while that is shown
 * @reserved: zero
 * @ddram: by address; zero where the controller has no memory
 * @cgram: by address
 *
 * Earlier changes reach the display first. Fails with EOPNOTSUPP without
 * TEXTLCD_HAS_READ, and with EIO if the controller does not answer.
 */
struct textlcd_memory {
	__u8 controller;
	__u8 address;
	__u8 reserved[6];
	__u8 ddram[128];
	__u8 cgram[64];
};

#define TEXTLCD_IOCTL_TYPE	0xdc

#define TEXTLCD_GET_INFO	_IOR(TEXTLCD_IOCTL_TYPE, 0x00, struct textlcd_info)
#define TEXTLCD_GET_CURSOR	_IOR(TEXTLCD_IOCTL_TYPE, 0x01, struct textlcd_cursor)
#define TEXTLCD_SET_CURSOR	_IOW(TEXTLCD_IOCTL_TYPE, 0x02, struct textlcd_cursor)
#define TEXTLCD_GET_MODES	_IOR(TEXTLCD_IOCTL_TYPE, 0x03, struct textlcd_modes)
#define TEXTLCD_SET_MODES	_IOW(TEXTLCD_IOCTL_TYPE, 0x04, struct textlcd_modes)
#define TEXTLCD_SHIFT		_IOW(TEXTLCD_IOCTL_TYPE, 0x05, struct textlcd_shift)
/* Blank every row, then as TEXTLCD_HOME. Glyphs and modes stay. */
#define TEXTLCD_CLEAR		_IO(TEXTLCD_IOCTL_TYPE, 0x06)
/* Put the cursor on the first cell and undo any display shift. */
#define TEXTLCD_HOME		_IO(TEXTLCD_IOCTL_TYPE, 0x07)
#define TEXTLCD_GET_GLYPH	_IOWR(TEXTLCD_IOCTL_TYPE, 0x08, struct textlcd_glyph)
#define TEXTLCD_SET_GLYPH	_IOW(TEXTLCD_IOCTL_TYPE, 0x09, struct textlcd_glyph)
#define TEXTLCD_RELEASE_GLYPH	_IOW(TEXTLCD_IOCTL_TYPE, 0x0a, struct textlcd_glyph)
#define TEXTLCD_GET_CELLS	_IOWR(TEXTLCD_IOCTL_TYPE, 0x0b, struct textlcd_cells)
#define TEXTLCD_PUT_CELLS	_IOW(TEXTLCD_IOCTL_TYPE, 0x0c, struct textlcd_cells)
#define TEXTLCD_READ_MEMORY	_IOWR(TEXTLCD_IOCTL_TYPE, 0x0d, struct textlcd_memory)
/* Resynchronise and restore the display now. EIO if it cannot be reached. */
#define TEXTLCD_RESYNC		_IO(TEXTLCD_IOCTL_TYPE, 0x0e)

#endif /* _UAPI_LINUX_TEXTLCD_H */
