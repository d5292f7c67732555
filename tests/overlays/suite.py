# SPDX-License-Identifier: GPL-2.0-only
"""Tests of the overlays and the binding."""

import itertools
import re
from difflib import unified_diff
from functools import cache, partial

import firmware
from binding import Binding, compile_dts, run
from describe import changes, describe
from fdt import Node, flatten, unflatten
from harness import (BOARD, CASES, HERE, LINES, MANUAL, OVERLAYS, ROOT, SCRATCH, boards, boot, load,
                     main, manual, only_display, parameters, samples, test, tests,
                     wirings_additions)

BINDING = Binding(ROOT / "dt-overlays" / "textlcd,hd44780.yaml", SCRATCH)

# Lines that the driver would refuse, but would take without their last parameters.
BAD_LINES = [
    "textlcd,display_width=41",
    "textlcd,display_height=0",
    "textlcd,display_width=40,display_height=4",
    "textlcd,pin_en2=5",
    "textlcd,pin_en2=5,display_height=4,controller=ks0073",
    "textlcd,busy_flag",
    "textlcd,split_row",
    "textlcd,font_5x10",
    "textlcd,display_height=1,font_5x10,split_row",
    "textlcd,buffer_width=65",
    "textlcd,controller=st7920",
    "textlcd,rom=a01",
    "textlcd,oscillator_khz=49",
    "textlcd,contrast=101",
    "textlcd,scroll_step_ms=19",
    "textlcd,scroll_pause_ms=60001",
    "textlcd,refresh_ms=99",
    "textlcd,backlight_timeout_ms=999",
    "textlcd,overflow=hide",
    "textlcd,dialect=vt100",
    "textlcd,on_shutdown=off",
    "textlcd-i2c,pin_d6=8",
    "textlcd-i2c,pin_rs=255",
    "textlcd-i2c,pin_bl=8",
    "textlcd-i2c,pin_rw=none,busy_flag",
    "textlcd-i2c,pin_rw=none,pin_en2=1",
    "textlcd-i2c,supply_5v",
    "textlcd-i2c,board=grove,supply_5v",
    "textlcd-i2c,board=grove,busy_flag",
    "textlcd-i2c,board=grove,pin_rs=0",
    "textlcd-i2c,board=grove,display_width=40,display_height=4",
    "textlcd-i2c,board=st7032,controller=ws0010",
    "textlcd-i2c,board=st7032,display_height=1,font_5x10",
    "textlcd-i2c,board=us2066,display_width=24",
    "textlcd-i2c,board=ssd1311,display_width=24",
    "textlcd-i2c,board=us2066,supply_5v",
    "textlcd-i2c,board=so1602a,display_height=1,split_row",
    "textlcd-i2c,board=adafruit-backpack,busy_flag",
    "textlcd-i2c,board=adafruit-plate,bl_active_low",
]

# Likewise, changes to the GPIO display's node that no parameter can make.
BAD_NODES = [
    "data-gpios = <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>",
    "data-gpios = " + ", ".join(["<&gpio 1 0>"] * 5),
    "/delete-property/ rs-gpios",
    "/delete-property/ display-width-chars",
    "pwms = <&pwm 0 1000 0>",
    'pwms = <&pwm 0 1000 0>; pwm-names = "v0"',
    "textlcd,rs-pin = <0>",
    'textlcd,backlight-chip = "pca9633"',
    "textlcd,backlight-address = <0x62>",
    "leds = <&pwm>, <&gpio>",
    "textlcd,colour = <1>",
    'compatible = "textlcd,hd44780-pcf8574"',
]


def board_with(source: str) -> Node:
    return compile_dts((HERE / "board.dts").read_text() + source)


def check_case(lines: list[str], wanted: list[str]) -> None:
    plain = lines[0].split(",")[0]
    found = changes(boot() if lines == [plain] else boot(plain), boot(*lines))
    assert found == wanted, "\n".join(unified_diff(wanted, found, lineterm=""))


tests |= {name: partial(check_case, *case) for name, case in CASES.items()}


@test
def every_parameter_has_a_stored_meaning() -> None:
    for overlay in OVERLAYS:
        missing = parameters(overlay) - set(samples(overlay))
        assert not missing, f"lines.txt lacks {missing}"


@test
def parameters_point_at_real_properties_and_offsets() -> None:
    special = {"name", "reg", "target-path", "textlcd,unknown-board"}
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
    places = {name: {(id(to.contents), "name") if isinstance(to, firmware.Switch)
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
def every_board_has_a_stored_meaning_and_a_line_in_the_manual() -> None:
    for text in ("\n".join(LINES), (MANUAL / "boards.md").read_text()):
        named = set(re.findall(r"board=([\w.-]*\w)", text))
        assert named == boards(), named ^ boards()


@test
def doctor_knows_every_board_as_the_overlay_has_it() -> None:
    source = (ROOT / "userspace-tools" / "lcdctl" / "doctor" / "boards.c").read_text()
    rows = re.findall(r'^\t{ "(.*?)", (\w+), (\w+),', source, re.MULTILINE)
    addresses = {"PCF8574": 0x27, "MCP230XX": 0x20, "AIP31068": 0x3e, "ST7032": 0x3e,
                 "US2066": 0x3c}
    assert {name for name, _, _ in rows} == boards()
    for name, chip, backlight in rows:
        node, = boot(f"textlcd-i2c,board={name}").at("/i2c-1").children
        assert node.cell("reg") == addresses[chip], name
        named = node.properties.get("textlcd,backlight-address", b"")
        assert int.from_bytes(named, "big") == int(backlight, 0), name


@test
def parameters_win_over_every_board_in_any_order() -> None:
    given = "addr=0x23,i2c-path=i2c3,display_width=12,display_height=1,bl_pwm=18_pi5,rom=a02"
    for board in boards():
        tree = boot(f"textlcd-i2c,{given},board={board}")
        assert describe(tree) == describe(boot(f"textlcd-i2c,board={board},{given}")), board
        display, (chip,) = only_display(tree), tree.at("/i2c-3").children
        assert (chip.cell("reg"), chip.name[-3:], display.name[-3:]) == (0x23, "@23", "@23"), board
        assert display.cell("display-width-chars") == 12, board
        assert display.cell("display-height-chars") == 1, board
        assert {"pwms", "pinctrl-0", "textlcd,rom"} <= set(display.properties), board
        assert not [line for line in changes(boot(), tree) if line.startswith("/i2c-1")], board


@test
def two_of_every_board_and_a_gpio_display_leave_each_other_alone() -> None:
    for board in boards():
        lines = [f"textlcd-i2c,board={board}", f"textlcd-i2c,board={board},addr=0x23", "textlcd"]
        together = describe(boot(*lines)).items() - describe(boot()).items()
        apart = {item for line in lines for item in describe(boot(line)).items()}
        assert together == apart - describe(boot()).items(), board


@test
def unknown_board_is_left_for_the_driver_to_name() -> None:
    tree = firmware.boot(BOARD, SCRATCH, ["textlcd-i2c,board=acme"], go_on=True)
    assert changes(boot("textlcd-i2c"), tree) == \
        ["/i2c-1/display@27", '\ttextlcd,unknown-board = "acme"']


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
        assert describe(tree) == describe(boot(overlay)), overlay


@test
def manual_lists_every_parameter_and_property_and_no_other() -> None:
    cells = re.findall(r"^\| (`.*?) \|", (MANUAL / "overlays.md").read_text(),
                       re.MULTILINE)
    listed = set(re.findall(r"`([^`=]+)`", " ".join(cells)))
    real = BINDING.properties().union(*map(parameters, OVERLAYS))
    assert listed == real, listed ^ real


@test
def manuals_lines_are_short_enough_for_old_firmware() -> None:
    for line in re.findall(r"dt(?:overlay|param)=[^\s`]+", manual()):
        assert len(line) <= 78, line


def manual_trees() -> dict[str, Node]:
    text = "\n".join([manual().replace("\ndtparam=", ","), *wirings_additions()])
    trees = {line: boot(line) for line in
             re.findall(r"dtoverlay=textlcd(?:-i2c)?(?:,[\w=/@.-]*\w)+", text)}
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
        "mended": {line: boot(line) for line in {bad.rpartition(",")[0] for bad in BAD_LINES}} |
                  {"unspoiled": spoiled('status = "okay"')},
        "bad": {line: boot(line) for line in BAD_LINES} |
               {change: spoiled(change) for change in BAD_NODES},
    }
    trees = {name: tree for group in groups.values()
             for name, tree in group.items()}
    assert all(re.search(rb"textlcd,(hd44780|aip31068|ssd1311|st7032|us2066)", flatten(t))
               for t in trees.values())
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
    check_passes("mended")
    passed = [name for name, fault in verdicts()["bad"].items() if not fault]
    assert not passed, passed


@test
def binding_is_well_formed() -> None:
    faults = BINDING.own_faults()
    assert not faults, faults


main()
