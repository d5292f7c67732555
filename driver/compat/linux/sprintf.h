/* SPDX-License-Identifier: GPL-2.0-only */
/* Used only on kernels that lack this header. They have snprintf() in <linux/kernel.h>. */
#include <linux/kernel.h>
