/* SPDX-License-Identifier: GPL-2.0-only */
/* Used only on kernels that lack this header. They have ARRAY_SIZE() in <linux/kernel.h>. */
#include <linux/kernel.h>
