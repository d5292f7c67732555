# SPDX-License-Identifier: GPL-2.0-only

O ?= ../build/tools
PREFIX ?= /usr/local
CFLAGS ?= -O2

VERSION := $(shell sed -n 's/^PACKAGE_VERSION=//p' ../dkms.conf)
FLAGS := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -I../driver/uapi -DVERSION='$(VERSION)'
HEADERS := $(wildcard */*.h lcdctl/*/*.h ../driver/charset/*.h ../driver/text/*.h) \
	../driver/uapi/linux/textlcd.h ../dkms.conf

PROGRAM := "$(DESTDIR)$(PREFIX)/bin/lcdctl"
MANUAL := "$(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1"
COMPLETION := "$(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl"
# LCDd and cme look in these places only, whatever PREFIX is.
lcdproc_driver = "$(DESTDIR)/usr/lib/"$(1)/lcdproc/textlcd.so
CME_DRIVERS := "$(DESTDIR)/usr/share/perl5/Config/Model/models/LCDd.d/textlcd.pl"
CME_SECTION := "$(DESTDIR)/usr/share/perl5/Config/Model/models/LCDd/textlcd.pl"

all: $(O)/lcdctl $(O)/textlcd.so
examples: $(O)/battery
simulator: $(O)/_driver.abi3.so

# To see where text will land, lcdctl lays it out with the driver's own code.
vpath charset/%.c ../driver
vpath text/%.c ../driver
DRIVER := $(patsubst ../driver/%.c,$(O)/objects/%.o,$(wildcard ../driver/charset/*.c)) \
	$(patsubst %,$(O)/objects/text/%.o,ansi dialect gist glyph layout marquee parser row screen \
		settings)
$(DRIVER): FLAGS += -I../driver -Ishim
$(O)/objects/lcdctl/%.o: FLAGS += -Ilcdctl -I../driver -Ishim
$(DRIVER) $(O)/objects/lcdctl/display/layout.o: FLAGS += -Wno-sign-compare -Wno-missing-field-initializers

$(O)/lcdctl: $(patsubst %.c,$(O)/objects/%.o,$(wildcard lcdctl/*.c lcdctl/*/*.c)) $(DRIVER) \
	$(O)/objects/parameter-table.o
$(O)/battery: $(O)/objects/examples/battery.o

$(O)/lcdctl $(O)/battery:
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

# A reload of LCDd must not unload it: it keeps the files that only root could open.
$(O)/textlcd.so: $(patsubst %.c,$(O)/objects/%.o,$(wildcard lcdproc/*.c))
	$(CC) $(CFLAGS) $(filter-out -static,$(LDFLAGS)) -shared -Wl,-z,nodelete -o $@ $^

$(O)/objects/lcdproc/%.o: FLAGS += -fPIC -fvisibility=hidden

$(O)/objects/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# The Python package's simulator, which python/setup.py builds in the same way.
SIMULATOR := $(shell sed -n '/^[-a-z.]/p' simulator/arguments)
$(O)/_driver.abi3.so: simulator/arguments $(HEADERS) \
		$(wildcard ../driver/*/*.[ch] simulator/*.c viewer/*.c shim/*/*.h)
	@mkdir -p $(@D)
	$(CC) -Wall $(CPPFLAGS) $(CFLAGS) -fPIC -shared $(filter-out -static,$(LDFLAGS)) -o $@ \
		$(SIMULATOR)

# The doctor knows the overlays' parameters from their source.
$(O)/parameter-table.c: lcdctl/config/parameters.awk $(wildcard ../dt-overlays/*.dts*)
	@mkdir -p $(@D)
	awk -f $< ../dt-overlays/*-overlay.dts >$@

$(O)/objects/parameter-table.o: $(O)/parameter-table.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -Ilcdctl $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

install: all
	install -D -m 755 $(O)/lcdctl $(PROGRAM)
	install -D -m 644 lcdctl/lcdctl.1 $(MANUAL)
	install -D -m 644 lcdctl/lcdctl.bash $(COMPLETION)
	install -D -m 644 $(O)/textlcd.so $(call lcdproc_driver,$(shell $(CC) -print-multiarch))
	install -D -m 644 lcdproc/cme-drivers.pl $(CME_DRIVERS)
	install -D -m 644 lcdproc/cme-section.pl $(CME_SECTION)

# There may be no compiler left to name the architecture.
uninstall:
	rm -f $(PROGRAM) $(MANUAL) $(COMPLETION) $(CME_DRIVERS) $(CME_SECTION)
	rm -f $(call lcdproc_driver,*) $(call lcdproc_driver,.)

.PHONY: all examples simulator install uninstall
.DELETE_ON_ERROR:
