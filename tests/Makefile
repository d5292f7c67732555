# SPDX-License-Identifier: GPL-2.0-only
# Programs that run on this machine. From the project's root:
#   make -f tests/Makefile build/unit/NAME    (or build/fuzz/NAME)

PURE := $(wildcard $(patsubst %,driver/%.c,charset font rom layout parser screen dialect \
	marquee view frame update))
LCDCTL := $(filter-out %/main.c,$(wildcard userspace-tools/*.c))
HEADERS := $(wildcard driver/*.h driver/uapi/linux/*.h userspace-tools/*.h tests/*/*.h \
	tests/unit/*/*.h tests/unit/shim/linux/*.h)

CFLAGS := -std=gnu11 -O1 -g -Wall -Wextra -Wno-sign-compare -Wno-missing-field-initializers -Werror -D_GNU_SOURCE \
	-fno-sanitize-recover=all -Idriver/uapi -Itests/harness
DRIVER_CFLAGS := $(CFLAGS) -Itests/unit/shim -Idriver -Itests/panel -Itests/viewer \
	-Itests/unit/support
LCDCTL_CFLAGS := $(CFLAGS) -Iuserspace-tools
SANITIZE := -fsanitize=address,undefined

# What the driver's host tests are linked with.
DRIVER := $(PURE) $(wildcard tests/panel/chip.c tests/viewer/rom*.c tests/viewer/picture.c \
	tests/viewer/glass.c tests/unit/support/*.c) tests/harness/check.c

HARNESS := build/host/tests/harness/check.o build/host/tests/harness/main.o

.SECONDARY:

build/host/userspace-tools/%.o: userspace-tools/%.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(LCDCTL_CFLAGS) $(SANITIZE) -c -o $@ $<

build/host/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(DRIVER_CFLAGS) $(SANITIZE) -c -o $@ $<

build/unit/lcdctl-%: tests/unit/lcdctl-%.c $(LCDCTL:%.c=build/host/%.o) \
		$(HARNESS)
	@mkdir -p $(@D)
	$(CC) $(LCDCTL_CFLAGS) $(SANITIZE) -o $@ $^

build/unit/%: tests/unit/%.c $(DRIVER:%.c=build/host/%.o) build/host/tests/harness/main.o
	@mkdir -p $(@D)
	$(CC) $(DRIVER_CFLAGS) $(SANITIZE) -o $@ $^

build/fuzz/lcdctl-%: tests/fuzz/lcdctl-%.c $(LCDCTL) $(HEADERS)
	@mkdir -p $(@D)
	clang $(LCDCTL_CFLAGS) $(SANITIZE),fuzzer -o $@ $(filter %.c,$^)

build/fuzz/%: tests/fuzz/%.c $(DRIVER) $(HEADERS)
	@mkdir -p $(@D)
	clang $(DRIVER_CFLAGS) $(SANITIZE),fuzzer -o $@ $(filter %.c,$^)
