/* SPDX-License-Identifier: GPL-2.0-only */
/* Strips of the table in font.c: Greek. */
{	/* Δ */
	{   0x0394 },
	{   'D' },
	{ { __X__ },
	  { __X__ },
	  { _X_X_ },
	  { _X_X_ },
	  { X___X },
	  { X___X },
	  { XXXXX },
	  { _____ } },
},
