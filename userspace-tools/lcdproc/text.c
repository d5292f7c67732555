// SPDX-License-Identifier: GPL-2.0-only
#include <sys/param.h>

#include "../../driver/charset/utf8.h"
#include "text.h"

/* The kernel's table of spellings needs the kernel's names for types. */
typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
#include "../../driver/charset/charset-forms.h"

const char *text_skip_piece(const char *text)
{
	for (int i = 0; i < 3 && (*text & 0xc0) == 0x80; i++)
		text++;
	return text;
}

uint32_t text_next(const char **text, bool is_utf8)
{
	const uint8_t *bytes = (const uint8_t *)(*text)++;
	uint8_t lead = *bytes;
	unsigned int size = textlcd_utf8_size(lead);
	uint32_t c = lead & 0x7f >> size;

	if (!is_utf8 || lead < 0xc2 || lead > 0xf4)
		return lead;
	for (unsigned int i = 1; i < size; i++) {
		if (!textlcd_utf8_continues(bytes, i, bytes[i]))
			return bytes[i] ? lead : 0;
		c = c << 6 | (bytes[i] & 0x3f);
	}
	*text += size - 1;
	return c;
}

bool text_has_no_width(uint32_t c)
{
	for (size_t i = 0; i < sizeof(textlcd_spellings) / sizeof(*textlcd_spellings); i++) {
		const struct textlcd_range *range = &textlcd_spellings[i].range;

		if (c <= MAX(range->first, range->last))
			return c >= range->first && !*textlcd_spellings[i].latin1;
	}
	return false;
}
