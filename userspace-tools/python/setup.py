# SPDX-License-Identifier: GPL-2.0-only
"""Builds the simulator's library, if there is a compiler. pyproject.toml has nearly all the rest.

c/ has links to the sources, in the project's own layout, so that an sdist gets copies of them.
"""

import glob
import os
import sys

from setuptools import Extension, setup

TOOLS = "c/userspace-tools"
ARGUMENTS = f"{TOOLS}/simulator/arguments"


def library() -> Extension:
    with open(ARGUMENTS, encoding="utf-8") as file:
        arguments = [line.strip() for line in file if not line.startswith("#")]
    flags = [word for word in arguments if word.startswith("-") and word[1] != "I"]
    return Extension(
        "textlcd.simulator._driver",
        sources=[source for word in arguments if word.endswith(".c")
                 for source in sorted(glob.glob(os.path.normpath(f"{TOOLS}/{word}")))],
        include_dirs=[f"{TOOLS}/{word[2:]}" for word in arguments if word.startswith("-I")],
        extra_compile_args=[*flags, "-g0"], extra_link_args=flags,
        # ctypes loads it, so one build serves every version of Python.
        py_limited_api=True, optional=True)


setup(ext_modules=[library()] if sys.platform == "linux" and os.path.exists(ARGUMENTS) else [],
      license="GPL-2.0-only",
      # Without force, a library from an earlier build would outlive a change to a header.
      options={"bdist_wheel": {"py_limited_api": "cp39"}, "build_ext": {"force": True}})
