/* SPDX-License-Identifier: GPL-2.0-only */
/* The parameters of our overlays, and the values that the firmware takes for them. */
#ifndef LCDCTL_PARAMETERS_H
#define LCDCTL_PARAMETERS_H

#include <stdbool.h>

#define GPIO_OVERLAY	"textlcd"
#define I2C_OVERLAY	"textlcd-i2c"
/* How the node of a display on one of Adafruit's expanders begins. */
#define EXPANDER_NODE	"textlcd-display"

struct parameter {
	const char *overlay, *name;
	enum { TAKES_TEXT, TAKES_NUMBER, TAKES_FLAG, TAKES_CHOICE } kind;
	const char *words;	/* with blanks between: the choices, or what a number may also be */
};

/* parameters.awk makes this from the overlays' source. The last entry has no name. */
extern const struct parameter parameters[];
extern const int parameter_count;

bool is_our_overlay(const char *name);
/* Raspberry Pi's two, for the in-tree driver. */
bool is_stock_overlay(const char *name);
/* Whether @name looks like a slip of the fingers for @right. */
bool is_misspelling(const char *name, const char *right);

/* NULL if @overlay has no such parameter. With no @overlay, either of ours will do. */
const struct parameter *find_parameter(const char *overlay, const char *name);
/* NULL if none is near: a misspelling of @name, or a longer or shorter form of it. */
const struct parameter *nearest_parameter(const char *overlay, const char *name);
/* The parameter of @overlay that @name is, or is a misspelling of; or NULL. */
const struct parameter *meant_parameter(const char *overlay, const char *name);
/* Whether @name is so near to a parameter of @overlay that it was surely meant for it. */
bool is_close_to_parameter(const char *overlay, const char *name);

bool parameter_has_word(const struct parameter *parameter, const char *word);

/* These return false, and leave their result alone, if @value is no such thing. */
bool value_as_number(const char *value, unsigned long *number);
/* A word such as on or off. A parameter that has no @value is on. */
bool value_as_flag(const char *value, bool *is_on);

/* Whether the firmware knows each escape with a backslash in a text. */
bool has_good_escapes(const char *value);

#endif
