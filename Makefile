# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= /lib/modules/$(shell uname -r)/build
export DESTDIR PREFIX

all: modules tools overlays

modules:
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

tools:
	$(MAKE) -C userspace-tools

overlays:
	$(MAKE) -C dt-overlays

install uninstall:
	@scripts/$@.sh

demo:
	@tests/apparatus/rig/demo.sh

# T=WORD runs only the tests that have WORD in their name, or in their file's.
test:
	@tests/run main $(if $(T),-- $(T))

test-recipes test-release test-debug test-kernels test-install test-hosts:
	@tests/run $(@:test-%=%) $(if $(T),-- $(T))

bench coverage fuzz lint:
	@tests/$@.sh

clean:
	rm -rf build
	rm -f *.o *.ko *.mod *.mod.c .*.cmd .*.o Module.symvers modules.order
	find driver \( -name '*.o' -o -name '.*.cmd' -o -name '.*.d' \) -delete

.PHONY: all modules tools overlays install uninstall demo test test-debug test-kernels \
	test-recipes test-release test-install test-hosts bench coverage fuzz lint clean
