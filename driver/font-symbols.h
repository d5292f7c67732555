/* SPDX-License-Identifier: GPL-2.0-only */
/* Strips of the table in font.c: symbols, arrows, box drawing and blocks. */
{	/* █ */
	{   0x2588 },
	{   '#' },
	{ { XXXXX },
	  { XXXXX },
	  { XXXXX },
	  { XXXXX },
	  { XXXXX },
	  { XXXXX },
	  { XXXXX },
	  { XXXXX } },
},
