# SPDX-License-Identifier: GPL-2.0-only
# Programs that run on this machine. From the project's root:
#   make -f tests/Makefile build/unit/NAME    (or build/terminal/NAME, build/fuzz/NAME)
#   make -f tests/Makefile build/walk/walk build/walk/checked/subject.so

# Those whose names start with lcdctl- test its readers; the others, the driver's pure files.
PROGRAMS := $(patsubst tests/%.c,build/%,$(wildcard tests/unit/*.c tests/terminal/*.c tests/fuzz/*.c))
FOR_LCDCTL := $(filter build/unit/lcdctl-% build/fuzz/lcdctl-%,$(PROGRAMS))
FOR_DRIVER := $(filter-out $(FOR_LCDCTL),$(PROGRAMS))

LCDCTL := $(wildcard userspace-tools/lcdctl/base/*.c) tests/apparatus/harness/check.c
DRIVER := $(wildcard driver/charset/*.c driver/text/*.c driver/render/*.c) \
	$(wildcard userspace-tools/viewer/*.c tests/unit/support/*.c tests/apparatus/panel/chip*.c) \
	tests/apparatus/viewer/glass.c tests/apparatus/harness/check.c
HEADERS := $(wildcard driver/*/*.h driver/uapi/linux/*.h userspace-tools/*/*.h tests/*/*.h \
	tests/*/*/*.h userspace-tools/lcdctl/*/*.h userspace-tools/shim/linux/*.h)

# An array that ends its struct is checked too: gcc needs the first option for that, and
# newer compilers have the second.
accepted = $(foreach flag,$(2),$(shell $(1) -Werror $(flag) -E -x c /dev/null >/dev/null 2>&1 && echo $(flag)))
sanitizers = -fsanitize=address,undefined -fno-sanitize-recover=all \
	$(call accepted,$(1),-fsanitize=bounds-strict -fstrict-flex-arrays=3)
SANITIZERS := $(call sanitizers,$(CC))
build/fuzz/%: SANITIZERS = $(call sanitizers,clang)

CFLAGS = -std=gnu11 -O1 -g -Wall -Wextra -Wno-sign-compare -Wno-missing-field-initializers \
	-Werror -D_GNU_SOURCE $(SANITIZERS) -Idriver/uapi -Itests/apparatus/harness $(INCLUDES)
INCLUDES := -Iuserspace-tools/shim -Idriver -Itests/apparatus/panel -Itests/apparatus/viewer \
	-Itests/unit/support -Iuserspace-tools/viewer
$(FOR_LCDCTL) build/host/userspace-tools/%.o: INCLUDES := -Iuserspace-tools/lcdctl

$(filter build/unit/%,$(FOR_LCDCTL)): $(LCDCTL:%.c=build/host/%.o)
$(filter-out build/fuzz/%,$(FOR_DRIVER)): $(DRIVER:%.c=build/host/%.o)
$(filter build/fuzz/%,$(FOR_LCDCTL)): $(LCDCTL)
$(filter build/fuzz/%,$(FOR_DRIVER)): $(DRIVER)

build/host/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

$(filter-out build/fuzz/%,$(PROGRAMS)): build/%: tests/%.c build/host/tests/apparatus/harness/main.o
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -o $@ $^

build/fuzz/%: tests/fuzz/%.c $(HEADERS)
	@mkdir -p $(@D)
	clang $(CFLAGS) -fsanitize=fuzzer -o $@ $(filter %.c %.so,$^)

build/fuzz/lcdctl-config: build/host/parameter-table.c \
	$(wildcard $(patsubst %,userspace-tools/lcdctl/%.c,config/* doctor/boards doctor/config-* \
		doctor/device-tree doctor/findings)) \
	driver/text/settings.c driver/charset/rom.c
build/fuzz/lcdctl-config: INCLUDES += -Idriver -Iuserspace-tools/shim

build/host/lcdctl build/host/parameter-table.c: FORCE
	$(MAKE) -C userspace-tools O=../$(@D) CFLAGS='$(SANITIZERS)' ../$@

build/fuzz/screen: tests/walk/choose.c build/fuzz/driver/subject.so
build/fuzz/screen: INCLUDES += -Itests/walk -Iuserspace-tools/shim/core
build/fuzz/driver/subject.so: FORCE
	$(MAKE) -f tests/walk/Makefile O=$(@D) CC=clang FLAGS='-O1 $(SANITIZERS) -fsanitize=fuzzer-no-link'

# The walk loads the driver as a library with the sanitizers, and the search as a fast one.
# SOURCE, as in walk/Makefile, builds that of a release.
STEPS := tests/walk/choose.c tests/walk/report.c tests/apparatus/harness/check.c

build/walk/walk: tests/walk/walk.c $(STEPS:%.c=build/host/%.o)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -o $@ $^

build/walk/search: tests/walk/search.c tests/walk/exceptions.c $(STEPS) $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(filter-out $(SANITIZERS),$(CFLAGS)) -o $@ $(filter %.c,$^)

build/walk/checked%so: FORCE
	$(MAKE) -f tests/walk/Makefile O=$(@D) FLAGS='-O2 $(SANITIZERS)'

build/walk/fast%so: FORCE
	$(MAKE) -f tests/walk/Makefile O=$(@D) FLAGS=-O2

.PHONY: FORCE
.SECONDARY:
