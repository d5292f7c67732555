/* SPDX-License-Identifier: GPL-2.0-only */
/* Strips of the table in font.c: Cyrillic. */
{	/* Г */
	{   0x0413 },
	{   'G' },
	{ { XXXXX },
	  { X____ },
	  { X____ },
	  { X____ },
	  { X____ },
	  { X____ },
	  { X____ },
	  { _____ } },
},
