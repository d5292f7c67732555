# SPDX-License-Identifier: GPL-2.0-only
# The driver without its hardware, as the library of subject.h. From the project's root:
#   make -f tests/walk/Makefile O=DIRECTORY FLAGS=... [SOURCE=DIRECTORY]

SOURCE ?= .
DRIVER := $(SOURCE)/driver
SOURCES := $(wildcard $(patsubst %,$(DRIVER)/%/*.c,charset text render)) \
	$(patsubst %,$(DRIVER)/%.c,core/display core/light interface/ioctl)
OBJECTS := $(SOURCES:$(DRIVER)/%.c=$(O)/%.o) $(O)/subject.o $(O)/inspect.o $(O)/slots.o
HEADERS := $(wildcard $(DRIVER)/*/*.h $(DRIVER)/uapi/linux/*.h tests/walk/*.h \
	userspace-tools/shim/core/*.h userspace-tools/shim/linux/*.h)

COMPILE = $(CC) -std=gnu11 -g -Wall $(FLAGS) -fPIC -fvisibility=hidden \
	-I$(DRIVER) -I$(DRIVER)/uapi -Iuserspace-tools/shim -Iuserspace-tools/shim/core

$(O)/subject.so: $(OBJECTS)
	$(COMPILE) -shared -Wl,-Bsymbolic -o $@ $^

$(O)/%.o: $(DRIVER)/%.c $(HEADERS)
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<

$(O)/%.o: tests/walk/%.c $(HEADERS)
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<
