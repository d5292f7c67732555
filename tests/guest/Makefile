# SPDX-License-Identifier: GPL-2.0-only
# Programs that run in the guest. The rig calls this from the project's root, with O and CC.

CFLAGS := -std=gnu11 -O1 -Wall -Wextra -Wno-sign-compare -Wno-missing-field-initializers -Werror -D_GNU_SOURCE -MMD \
	-Idriver/uapi $(addprefix -Itests/apparatus/,harness panel viewer guest) -Iuserspace-tools/viewer
objects = $(patsubst %.c,$(O)/%.o,$(1))

PANEL := $(wildcard $(addprefix tests/apparatus/,guest/*.c panel/chip*.c viewer/glass.c harness/check.c))
SUITE := $(PANEL) tests/apparatus/harness/main.c
VIEWER := $(wildcard userspace-tools/viewer/*.c)

all: $(O)/bin/guest-tests $(O)/bin/slow-tests $(O)/bin/bench tools
ioctl-tests: $(O)/ioctl-tests
board-tests: $(O)/board-tests
release-tests: $(O)/release-tests
demo: $(O)/glass tools
probe: $(O)/probe

$(O)/bin/guest-tests: $(call objects,$(wildcard tests/guest/*.c) $(SUITE))
$(O)/bin/slow-tests: $(call objects,$(wildcard tests/slow/*.c) $(SUITE))
$(O)/board-tests: $(call objects,$(wildcard tests/boards/*.c) $(SUITE))
$(O)/release-tests: $(call objects,$(wildcard tests/release/*.c) $(SUITE))
$(O)/ioctl-tests: $(call objects,tests/guest/ioctl.c $(SUITE))
$(O)/bin/bench: $(call objects,$(wildcard tests/bench/*.c) $(PANEL))
$(O)/glass: $(call objects,$(wildcard tests/demo/*.c) $(PANEL) $(VIEWER))
$(O)/probe: $(call objects,tests/python/probe.c $(PANEL))

$(O)/bin/guest-tests $(O)/bin/slow-tests $(O)/board-tests $(O)/ioctl-tests \
$(O)/release-tests $(O)/bin/bench $(O)/glass $(O)/probe:
	@mkdir -p $(@D)
	$(CC) -static -s -o $@ $^

# Every program that the tools' Makefile makes goes on the guest's PATH.
tools:
	@mkdir -p $(O)/bin
	$(MAKE) -C userspace-tools O=../$(O)/tools CC=$(CC) LDFLAGS=-static all examples
	find $(O)/tools -type f -perm -u+x ! -name '*.so' -exec cp -pu {} $(O)/bin \;

simulator:
	$(MAKE) -C userspace-tools O=../$(O)/tools CC=$(CC) simulator

$(O)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

# An earlier build's list may name a header that has since moved.
%.h: ;
-include $(shell find $(O)/tests -name '*.d' 2>/dev/null)

.PHONY: all board-tests ioctl-tests release-tests demo probe simulator tools
