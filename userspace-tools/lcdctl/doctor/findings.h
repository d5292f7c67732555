/* SPDX-License-Identifier: GPL-2.0-only */
/* What the doctor has to say: each finding is a cause and its cure. */
#ifndef LCDCTL_FINDINGS_H
#define LCDCTL_FINDINGS_H

/* Something that is known to be wrong. */
void problem(const char *cause, const char *cure);
/* Something that may be the cause, or may be as it is meant to be. */
void note(const char *cause, const char *cure);

int count_problems(void);

#endif
