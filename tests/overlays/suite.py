# SPDX-License-Identifier: GPL-2.0-only
"""Tests of the overlays and the binding: suite.py SCRATCH [WORD...]

SCRATCH holds the compiled overlays and board.dtb.
"""

import itertools
import re
import sys
import traceback
from collections.abc import Callable
from difflib import unified_diff
from functools import cache, partial
from pathlib import Path

import firmware
from binding import Binding, compile_dts, run
from describe import changes, describe
from fdt import Node, flatten, unflatten

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
MANUAL = ROOT / "Documentation"
SCRATCH = Path(sys.argv[1])
BOARD = SCRATCH / "board.dtb"
BINDING = Binding(ROOT / "dt-overlays" / "textlcd,hd44780.yaml", SCRATCH)
OVERLAYS = ("textlcd", "textlcd-i2c")

# Lines that the driver would refuse, and a word of the binding's complaint.
BAD_LINES = {
    "textlcd,display_width=41": "display-width-chars",
    "textlcd,display_height=0": "display-height-chars",
    "textlcd,display_width=40,display_height=4": "20",
    "textlcd,pin_en2=5": "display-height-chars",
    "textlcd,pin_en2=5,display_height=4,controller=ks0073": "controller",
    "textlcd,busy_flag": "rw-gpios",
    "textlcd,split_row": "display-height-chars",
    "textlcd,font_5x10": "display-height-chars",
    "textlcd,display_height=1,font_5x10,split_row": "split-row",
    "textlcd,buffer_width=65": "internal-buffer-width",
    "textlcd,controller=st7920": "controller",
    "textlcd,rom=a01": "rom",
    "textlcd,oscillator_khz=49": "oscillator-khz",
    "textlcd,contrast=101": "contrast",
    "textlcd,scroll_step_ms=19": "scroll-step-ms",
    "textlcd,scroll_pause_ms=60001": "scroll-pause-ms",
    "textlcd,refresh_ms=99": "refresh-ms",
    "textlcd,overflow=hide": "overflow",
    "textlcd,dialect=vt100": "dialect",
    "textlcd,on_shutdown=off": "on-shutdown",
    "textlcd-i2c,pin_d6=8": "data-pins",
    "textlcd-i2c,pin_rs=255": "rs-pin",
    "textlcd-i2c,pin_bl=8": "backlight-pin",
    "textlcd-i2c,pin_rw=none,busy_flag": "rw-pin",
    "textlcd-i2c,pin_en2=1,pin_rw=none": "display-height-chars",
}

# Likewise, changes to the GPIO display's node that no parameter can make.
BAD_NODES = {
    "data-gpios = <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>": "data-gpios",
    "data-gpios = " + ", ".join(["<&gpio 1 0>"] * 5): "data-gpios",
    "/delete-property/ rs-gpios": "rs-gpios",
    "/delete-property/ display-width-chars": "display-width-chars",
    "pwms = <&pwm 0 1000 0>": "pwm-names",
    'pwms = <&pwm 0 1000 0>; pwm-names = "v0"': "pwm-names",
    "textlcd,rs-pin = <0>": "rs-pin",
    "textlcd,colour = <1>": "colour",
    'compatible = "textlcd,hd44780-pcf8574"': "reg",
}

tests: dict[str, Callable[[], None]] = {}


def test(function: Callable[[], None]) -> None:
    tests[function.__name__] = function


def boot(*lines: str) -> Node:
    return firmware.boot(BOARD, SCRATCH, list(lines))


def load(name: str) -> Node:
    return unflatten((SCRATCH / f"{name}.dtbo").read_bytes())


def parameters(overlay: str) -> set[str]:
    return set(load(overlay).at("/__overrides__").properties)


def board_with(source: str) -> Node:
    return compile_dts((HERE / "board.dts").read_text() + source)


def read_cases() -> dict[str, tuple[list[str], list[str]]]:
    """From lines.txt, by name: the lines, and the changes that they make."""
    cases = {}
    for paragraph in (HERE / "lines.txt").read_text().split("\n\n")[1:]:
        name, *rest = paragraph.splitlines()
        lines = [line for line in rest if line.startswith("dtoverlay=")]
        cases[name] = lines, rest[len(lines):]
    return cases


CASES = read_cases()
LINES = [line.removeprefix("dtoverlay=")
         for lines, _ in CASES.values() for line in lines]


def check_case(lines: list[str], wanted: list[str]) -> None:
    plain = lines[0].split(",")[0]
    found = changes(boot() if lines == [plain] else boot(plain), boot(*lines))
    assert found == wanted, "\n".join(unified_diff(wanted, found, lineterm=""))


tests |= {name: partial(check_case, *case) for name, case in CASES.items()}


def samples(overlay: str) -> dict[str, str]:
    """Each parameter with a value from lines.txt, best for this overlay."""
    found: dict[str, str] = {}
    for line in sorted(LINES, key=lambda x: x.split(",")[0] == overlay):
        found |= {word.split("=")[0]: word for word in line.split(",")[1:]}
    return {name: word for name, word in found.items()
            if name in parameters(overlay)}


@test
def every_parameter_has_a_stored_meaning() -> None:
    for overlay in OVERLAYS:
        missing = parameters(overlay) - set(samples(overlay))
        assert not missing, f"lines.txt lacks {missing}"


@test
def parameters_point_at_real_properties_and_offsets() -> None:
    special = {"name", "reg", "target-path"}
    for name in OVERLAYS:
        overlay = load(name)
        for parameter in parameters(name):
            for to in firmware.effects(overlay, parameter):
                if isinstance(to, firmware.Switch) or to.name in special:
                    continue
                where = f"{name}, {parameter}: {to.name}:{to.offset}"
                if to.name in to.node.properties:
                    size = len(to.node.properties[to.name])
                    assert (to.offset or 0) in range(0, size, 4), where
                else:
                    assert to.name in BINDING.properties(), where
                    assert not to.offset, where


def shared_pairs(overlay: str) -> list[tuple[str, str]]:
    """Only parameters that write to one place can depend on their order."""
    tree = load(overlay)
    places = {name: {(id(to.contents), "") if isinstance(to, firmware.Switch)
                     else (id(to.node), to.name)
                     for to in firmware.effects(tree, name)}
              for name in parameters(overlay)}
    return [(a, b) for a, b in itertools.combinations(sorted(places), 2)
            if places[a] & places[b]]


@test
def order_of_parameters_does_not_matter() -> None:
    lines = list(LINES)
    for overlay in OVERLAYS:
        # To turn eight bits off and to name pin D0 is a contradiction.
        words = samples(overlay) | {"eight_bit": "eight_bit"}
        lines += [f"{overlay},{words[a]},{words[b]}"
                  for a, b in shared_pairs(overlay)]
    for line in lines:
        overlay, *given = line.split(",")
        backwards = ",".join([overlay, *reversed(given)])
        assert describe(boot(line)) == describe(boot(backwards)), line


@test
def unknown_board_and_pin_without_pwm_are_refused() -> None:
    for line in ("textlcd-i2c,board=acme", "textlcd,contrast_pwm=4",
                 "textlcd,bl_pwm=14"):
        try:
            boot(line)
        except firmware.Refused:
            continue
        raise AssertionError(f"{line} was taken")


@test
def plain_fdtoverlay_gives_the_defaults() -> None:
    merged = SCRATCH / "merged.dtb"
    for overlay in OVERLAYS:
        run("fdtoverlay", "-i", BOARD, "-o", merged,
            SCRATCH / f"{overlay}.dtbo")
        tree = unflatten(merged.read_bytes())
        tree.at("/__symbols__").properties = \
            boot().at("/__symbols__").properties
        assert describe(tree) == describe(boot(overlay)), overlay


@test
def manual_lists_every_parameter_and_property_and_no_other() -> None:
    cells = re.findall(r"^\| (`.*?) \|", (MANUAL / "overlays.md").read_text(),
                       re.MULTILINE)
    listed = set(re.findall(r"`([^`=]+)`", " ".join(cells)))
    real = BINDING.properties().union(*map(parameters, OVERLAYS))
    assert listed == real, listed ^ real


def manual_trees() -> dict[str, Node]:
    text = "".join(page.read_text() for page in
                   [*sorted(MANUAL.glob("*.md")), *ROOT.glob("README.md")])
    text = text.replace("\ndtparam=", ",")
    trees = {line: boot(line) for line in
             re.findall(r"dtoverlay=textlcd(?:-i2c)?(?:,[\w=/@-]+)+", text)}
    sources = re.findall(r"^/dts-v1/;\n/plugin/;.*?(?=^```)", text,
                         re.MULTILINE | re.DOTALL)
    assert trees and sources
    for source in sources:
        (SCRATCH / "example.dtbo").write_bytes(flatten(compile_dts(source)))
        trees[source] = boot("example")
    return trees


def spoiled(change: str) -> Node:
    return board_with(f"/ {{ {BINDING.examples()[0]} }};"
                      "&{/auxdisplay} { /delete-property/ pwms;"
                      "/delete-property/ pwm-names; };"
                      f"&{{/auxdisplay}} {{ {change}; }};")


@cache
def verdicts() -> dict[str, dict[str, str]]:
    """The binding's complaints, by group of trees and then by tree."""
    groups = {
        "merged": {name: boot(*lines) for name, (lines, _) in CASES.items()},
        "examples": {example: board_with(f"/ {{ {example} }};")
                     for example in BINDING.examples()},
        "manual": manual_trees(),
        "bad": {line: boot(line) for line in BAD_LINES} |
               {change: spoiled(change) for change in BAD_NODES},
    }
    trees = {name: tree for group in groups.values()
             for name, tree in group.items()}
    assert all(b"textlcd,hd44780" in flatten(t) for t in trees.values())
    faults = BINDING.faults(trees)
    return {title: {name: faults[name] for name in group}
            for title, group in groups.items()}


def check_passes(group: str) -> None:
    assert verdicts()[group]
    for name, fault in verdicts()[group].items():
        assert not fault, f"{name}\n{fault}"


tests |= {"merged_trees_pass_the_binding": partial(check_passes, "merged"),
          "bindings_examples_pass_it": partial(check_passes, "examples"),
          "manuals_examples_pass_the_binding": partial(check_passes, "manual")}


@test
def bad_trees_fail_the_binding() -> None:
    for name, word in (BAD_LINES | BAD_NODES).items():
        fault = verdicts()["bad"][name].replace(str(SCRATCH), "")
        assert word in fault, f"{name}: no word of {word} in '{fault}'"


@test
def binding_is_well_formed() -> None:
    faults = BINDING.own_faults()
    assert not faults, faults


def main(words: list[str]) -> bool:
    failed = False
    for name, function in tests.items():
        if words and not any(word in name for word in words):
            continue
        try:
            function()
            print(f"ok {name}")
        except Exception:
            failed = True
            print(f"not ok {name}")
            for line in traceback.format_exc(limit=-1).splitlines():
                print(f"# {line}")
    return failed


sys.exit(main(sys.argv[2:]))
