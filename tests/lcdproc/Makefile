# SPDX-License-Identifier: GPL-2.0-only
# As tests/guest/Makefile, which the rig reads before this.

lcdproc: $(O)/lcdproc-tests

$(O)/lcdproc-tests: $(call objects,$(wildcard tests/lcdproc/*.c) $(SUITE) $(VIEWER))
	$(CC) -static -s -o $@ $^

.PHONY: lcdproc
