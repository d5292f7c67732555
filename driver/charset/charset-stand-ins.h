/* SPDX-License-Identifier: GPL-2.0-only */
/* A table for charset.c: characters that look like others, in Unicode order. */
#ifndef TEXTLCD_CHARSET_STAND_INS_H
#define TEXTLCD_CHARSET_STAND_INS_H

#include "charset-forms.h"

/* Used if the ROM lacks the character itself. A stand-in may have a stand-in in turn. */
static const struct textlcd_stand_in {
	struct textlcd_range range;
	u32 c;
} textlcd_stand_ins[] = {
	ONE(0x00a0, ' '),		/* no-break space */
	ONE(0x0110, 0x00d0),		/* Đ as Ð */
	ONE(0x0138, 0x043a),		/* ĸ as к */
	ONE(0x018e, 0x018f),		/* Ǝ as Ə */
	ONE(0x019f, 0x0398),		/* Ɵ as Θ */
	ONE(0x01c0, '|'),		/* ǀ */
	ONE(0x01dd, 0x0259),		/* ǝ as ə */
	ONE(0x0275, 0x04e9),		/* ɵ as ө */
	ONE(0x0292, 'z'),		/* ʒ */
	ONE(0x02b9, '\''),		/* ʹ */
	ONE(0x02ba, '"'),		/* ʺ */
	ALL(0x02bb, 0x02bd, '\''),	/* ʻ ʼ ʽ */
	ONE(0x02c2, '<'),		/* ˂ */
	ONE(0x02c3, '>'),		/* ˃ */
	ONE(0x02c6, '^'),		/* ˆ */
	ONE(0x02c8, '\''),		/* ˈ */
	ONE(0x02c9, 0x00af),		/* ˉ as ¯ */
	ONE(0x02ca, 0x00b4),		/* ˊ as ´ */
	ONE(0x02cb, '`'),		/* ˋ */
	ONE(0x02d0, ':'),		/* ː */
	ONE(0x02da, 0x00b0),		/* ˚ as ° */
	ONE(0x02dc, '~'),		/* ˜ */
	ONE(0x02dd, '"'),		/* ˝ */
	ONE(0x02e3, 'x'),		/* ˣ */
	ONE(0x02f8, ':'),		/* ˸ */
	ONE(0x0374, '\''),		/* ʹ */
	ONE(0x037e, ';'),		/* ; */
	ONE(0x0384, 0x00b4),		/* ΄ as ´ */
	ONE(0x0387, 0x00b7),		/* · as · */
	ONE(0x0391, 'A'),		/* Α */
	ONE(0x0392, 'B'),		/* Β */
	ONE(0x0393, 0x0413),		/* Γ as Г */
	ONE(0x0395, 'E'),		/* Ε */
	ONE(0x0396, 'Z'),		/* Ζ */
	ONE(0x0397, 'H'),		/* Η */
	ONE(0x0399, 'I'),		/* Ι */
	ONE(0x039a, 'K'),		/* Κ */
	ONE(0x039c, 'M'),		/* Μ */
	ONE(0x039d, 'N'),		/* Ν */
	ONE(0x039f, 'O'),		/* Ο */
	ONE(0x03a0, 0x041f),		/* Π as П */
	ONE(0x03a1, 'P'),		/* Ρ */
	ONE(0x03a4, 'T'),		/* Τ */
	ONE(0x03a5, 'Y'),		/* Υ */
	ONE(0x03a6, 0x0424),		/* Φ as Ф */
	ONE(0x03a7, 'X'),		/* Χ */
	ONE(0x03aa, 0x00cf),		/* Ϊ as Ï */
	ONE(0x03ab, 0x0178),		/* Ϋ as Ÿ */
	ONE(0x03ba, 0x043a),		/* κ as к */
	ONE(0x03bc, 0x00b5),		/* μ as µ */
	ONE(0x03bd, 'v'),		/* ν */
	ONE(0x03bf, 'o'),		/* ο */
	ONE(0x03cc, 0x00f3),		/* ό as ó */
	ONE(0x03d0, 0x03b2),		/* ϐ as β */
	ONE(0x03d1, 0x03b8),		/* ϑ as θ */
	ONE(0x03d5, 0x03c6),		/* ϕ as φ */
	ONE(0x03f4, 0x0398),		/* ϴ as Θ */
	ONE(0x03f5, 0x03b5),		/* ϵ as ε */
	ONE(0x0400, 0x00c8),		/* Ѐ as È */
	ONE(0x0401, 0x00cb),		/* Ё as Ë */
	ONE(0x0405, 'S'),		/* Ѕ */
	ONE(0x0406, 'I'),		/* І */
	ONE(0x0407, 0x00cf),		/* Ї as Ï */
	ONE(0x0408, 'J'),		/* Ј */
	ONE(0x040d, 0x0418),		/* Ѝ as И */
	ONE(0x0410, 'A'),		/* А */
	ONE(0x0412, 'B'),		/* В */
	ONE(0x0415, 'E'),		/* Е */
	ONE(0x041a, 'K'),		/* К */
	ONE(0x041c, 'M'),		/* М */
	ONE(0x041d, 'H'),		/* Н */
	ONE(0x041e, 'O'),		/* О */
	ONE(0x0420, 'P'),		/* Р */
	ONE(0x0421, 'C'),		/* С */
	ONE(0x0422, 'T'),		/* Т */
	ONE(0x0425, 'X'),		/* Х */
	ONE(0x0430, 'a'),		/* а */
	ONE(0x0435, 'e'),		/* е */
	ONE(0x043e, 'o'),		/* о */
	ONE(0x0440, 'p'),		/* р */
	ONE(0x0441, 'c'),		/* с */
	ONE(0x0443, 'y'),		/* у */
	ONE(0x0445, 'x'),		/* х */
	ONE(0x0450, 0x00e8),		/* ѐ as è */
	ONE(0x0451, 0x00eb),		/* ё as ë */
	ONE(0x0455, 's'),		/* ѕ */
	ONE(0x0456, 'i'),		/* і */
	ONE(0x0457, 0x00ef),		/* ї as ï */
	ONE(0x0458, 'j'),		/* ј */
	ONE(0x045b, 0x0127),		/* ћ as ħ */
	ONE(0x045d, 0x0438),		/* ѝ as и */
	ONE(0x0472, 0x0398),		/* Ѳ as Θ */
	ONE(0x0473, 0x04e9),		/* ѳ as ө */
	ONE(0x04aa, 0x00c7),		/* Ҫ as Ç */
	ONE(0x04ab, 0x00e7),		/* ҫ as ç */
	ONE(0x04ae, 'Y'),		/* Ү */
	ONE(0x04d0, 0x0102),		/* Ӑ as Ă */
	ONE(0x04d1, 0x0103),		/* ӑ as ă */
	ONE(0x04d2, 0x00c4),		/* Ӓ as Ä */
	ONE(0x04d3, 0x00e4),		/* ӓ as ä */
	ONE(0x04d6, 0x0114),		/* Ӗ as Ĕ */
	ONE(0x04d7, 0x0115),		/* ӗ as ĕ */
	ONE(0x04e6, 0x00d6),		/* Ӧ as Ö */
	ONE(0x04e7, 0x00f6),		/* ӧ as ö */
	ONE(0x04f1, 0x00ff),		/* ӱ as ÿ */
	ONE(0x0589, ':'),		/* ։ */
	ONE(0x1433, '>'),		/* ᐳ */
	ONE(0x1438, '<'),		/* ᐸ */
	ONE(0x1680, ' '),		/* ogham space mark */
	ONE(0x1f71, 0x03ac),		/* ά as ά */
	ONE(0x1f73, 0x03ad),		/* έ as έ */
	ONE(0x1f75, 0x03ae),		/* ή as ή */
	ONE(0x1f77, 0x03af),		/* ί as ί */
	ONE(0x1f79, 0x03cc),		/* ό as ό */
	ONE(0x1f7b, 0x03cd),		/* ύ as ύ */
	ONE(0x1f7d, 0x03ce),		/* ώ as ώ */
	ONE(0x1fd3, 0x0390),		/* ΐ as ΐ */
	ONE(0x1fe3, 0x03b0),		/* ΰ as ΰ */
	ALL(0x2000, 0x200a, ' '),	/* en quad and on */
	ALL(0x2010, 0x2015, '-'),	/* ‐ ‑ ‒ – — ― */
	ONE(0x2016, '|'),		/* ‖ */
	ONE(0x2017, 0x2582),		/* ‗ as ▂ */
	ALL(0x2018, 0x2019, '\''),	/* ‘ ’ */
	ONE(0x201a, ','),		/* ‚ */
	ONE(0x201b, '\''),		/* ‛ */
	ALL(0x201c, 0x201f, '"'),	/* “ ” „ ‟ */
	ONE(0x2023, 0x25ba),		/* ‣ as ► */
	ONE(0x2024, '.'),		/* ․ */
	ONE(0x2027, 0x00b7),		/* ‧ as · */
	ALL(0x2028, 0x2029, ' '),	/* line separator and on */
	ONE(0x202f, ' '),		/* narrow no-break space */
	ONE(0x2032, '\''),		/* ′ */
	ONE(0x2033, '"'),		/* ″ */
	ONE(0x2035, '`'),		/* ‵ */
	ONE(0x2039, '<'),		/* ‹ */
	ONE(0x203a, '>'),		/* › */
	ONE(0x2043, '-'),		/* ⁃ */
	ONE(0x2044, '/'),		/* ⁄ */
	ONE(0x204e, '*'),		/* ⁎ */
	ONE(0x205f, ' '),		/* medium mathematical space */
	ONE(0x20a4, 0x00a3),		/* ₤ as £ */
	ONE(0x20a7, 'P'),		/* ₧ */
	ONE(0x2126, 0x03a9),		/* Ω as Ω */
	ONE(0x212a, 'K'),		/* K */
	ONE(0x212b, 0x00c5),		/* Å as Å */
#include "charset-stand-ins-symbols.h"
};

#endif
