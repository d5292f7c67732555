# SPDX-License-Identifier: GPL-2.0-only
"""Usage: includes.py HEADERS FILE...

Prints each function or macro of the kernel's that a FILE uses without
including a header that defines it. What one header happens to bring with it
changes from kernel to kernel. HEADERS is a kernel's tree.
"""

import re
import sys
from collections import defaultdict
from functools import cache
from pathlib import Path

TREE = Path(sys.argv[1])
FILES = [Path(name) for name in sys.argv[2:]]
PLACES = (TREE / "arch/arm64/include", TREE / "include")

DEFINITION = re.compile(
    r"^#\s*define\s+(\w+)|"
    r"^(?:__printf\(.*?\) )?(?:[a-z_][\w \t*]*[ \t*])?(\w+)\(", re.MULTILINE)
USE = re.compile(r"(?<![.>\w])(?:(\w+)\(|([A-Z][A-Z0-9_]+)\b)")
INCLUDE = re.compile(r"^#\s*include <(.*)>", re.MULTILINE)
NOT_CODE = re.compile(r'/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\\n])*"', re.DOTALL)

# It looks like a function, in a declaration and in a use.
KEYWORDS = {"typeof"}

# Every file has these.
GIVEN = ("linux/compiler_types.h", "linux/kconfig.h", "linux/stddef.h")

# Parts of a header that have another name, and that are not for drivers to
# include, or that older kernels do not have.
PARTS = {
    "linux/compiler.h": ["asm-generic/rwonce.h"],
    "linux/compiler_types.h": ["linux/compiler_attributes.h"],
    "linux/device.h": ["linux/dev_printk.h"],
    "linux/ktime.h": ["linux/timekeeping.h"],
    "linux/module.h": ["linux/init.h"],
    "linux/poll.h": ["uapi/linux/eventpoll.h"],
    "linux/slab.h": ["linux/gfp_types.h"],
    "linux/tty.h": ["linux/tty_driver.h", "linux/tty_port.h"],
}


@cache
def read(header: str) -> str:
    generic = header.replace("asm/", "asm-generic/")
    for name in header, f"uapi/{header}", generic, f"uapi/{generic}":
        for place in PLACES:
            if (place / name).exists():
                return NOT_CODE.sub("", (place / name).read_text("latin-1"))
    return ""


def definitions(code: str) -> set[str]:
    return {macro or function for macro, function in DEFINITION.findall(code)}


@cache
def offered_by(header: str) -> frozenset[str]:
    """Its own names, and those of parts such as asm/errno.h in errno.h."""
    found = [header, *PARTS.get(header, [])]
    own_part = re.compile(rf"/{Path(header).stem}[-_./]")
    for name in found:
        found += [part for part in INCLUDE.findall(read(name))
                  if part not in found and own_part.search(part)]
    return frozenset().union(*(definitions(read(name)) for name in found))


def main() -> None:
    sources = {file: NOT_CODE.sub("", file.read_text()) for file in FILES}
    own = definitions("\n".join(code for file, code in sources.items()
                                if file.name != "compat.h"))
    homes = defaultdict(list)
    for path in sorted((TREE / "include").glob("linux/**/*.h"),
                       key=lambda path: len(str(path))):
        header = str(path.relative_to(TREE / "include"))
        for name in offered_by(header):
            homes[name].append(header)

    assert sources and "kfree" in homes, "no source, or no kernel headers"
    for file, code in sources.items():
        headers = [*GIVEN, *INCLUDE.findall(code)]
        used = {call or constant for call, constant in USE.findall(code)}
        for name in sorted((used & homes.keys()) - own - KEYWORDS):
            if not any(name in offered_by(header) for header in headers):
                print(f"{file}: {name} is in {' or '.join(homes[name][:3])}")


main()
