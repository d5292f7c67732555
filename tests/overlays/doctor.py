# SPDX-License-Identifier: GPL-2.0-only
"""lcdctl doctor --config, on the lines of config.txt, against the model of the firmware.

What depends on the model of Pi, or on a running display, is in tests/guest/doctor-config.c.
"""

import os
import random
import re
import shutil
import tempfile
from pathlib import Path

import firmware
from ask import check, doctor, pasted, run
from describe import describe
from harness import (CASES, HERE, OVERLAYS, SCRATCH, boards, boot, load, main, manual,
                     only_display, parameters, samples, test, wirings_additions)

STOCK = (HERE / "stock-config.txt").read_text()
LONG = "dtoverlay=textlcd,display_width=20,display_height=4,scroll_step_ms=300,scroll_pause_ms=2000"
OTHER_PINS = "pin_rs=5,pin_en=16,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25"


def tree_of(lines: list[str]) -> dict[tuple[str, str], str]:
    return describe(boot(*"\n".join(lines).replace("\ndtparam=", ",").split("\n")))


@test
def doctor_finds_no_problem_in_the_manuals_lines() -> None:
    blocks = re.findall(r"^dtoverlay=textlcd.*\n(?:dt(?:overlay|param)=.*\n)*", manual(), re.M)
    inline = re.findall(r"[` ](dtoverlay=textlcd[\w=/@.,-]*\w)[` \n]", manual())
    assert len(blocks) > 5 and len(inline) > 20
    for lines in {*blocks, *inline, *wirings_additions()}:
        status, said = doctor(STOCK + lines)
        assert status == 0 and "No problem was found" in said, f"{lines}\n{said}"


def slips_in(config: str) -> dict[int, str]:
    """The problems in how it is written, by line; not those in what it means."""
    found = re.findall(r"^PROBLEM: config.txt, line (\d+): (.*)", doctor(config)[1], re.M)
    in_meaning = r"will refuse|serves both|not on the header|i2c-path cannot be '\d"
    return {int(number): words for number, words in found if not re.search(in_meaning, words)}


@test
def doctor_finds_no_slip_in_the_stored_lines() -> None:
    for lines, _ in CASES.values():
        # As the manual says to write a long line.
        assert not slips_in(STOCK + "\n".join(lines).replace(",", "\ndtparam=")), lines
        assert max(map(len, lines)) > 98 or not slips_in(STOCK + "\n".join(lines)), lines


@test
def doctor_takes_each_parameter_and_value_that_the_firmware_takes() -> None:
    values = ("12", "0x0c", "18_pi5", "none", "grove", "3f", "08", "1.5", "20x4", "a\\e", "a\\n",
              "+20", "-1", "+", "\\377", "\\777", "\\47", "\\\\777")
    for overlay in OVERLAYS:
        words = [f"{name}={value}" for name in parameters(OVERLAYS[0]) | parameters(OVERLAYS[1])
                 for value in values]
        refused = slips_in("".join([f"dtoverlay={overlay}\n"] + [f"dtparam={w}\n" for w in words]))
        for number, word in enumerate(words, 2):
            try:
                firmware.apply(load(overlay), word)
                assert number not in refused, f"{overlay},{word} is right"
            except firmware.Refused:
                assert number in refused, f"{overlay},{word} is wrong"


@test
def doctor_knows_each_boards_address_and_size() -> None:
    for board in boards():
        tree = boot(f"textlcd-i2c,board={board}")
        address = tree.at("/i2c-1").children[0].cell("reg")
        width = only_display(tree).cell("display-width-chars")
        said = check(f"dtoverlay=textlcd-i2c,board={board}")
        assert f"gives a {width}x2 on I2C at address {address:#x}, as board={board}:" in said, said


@test
def doctor_merges_two_lines_for_one_display() -> None:
    said = check(STOCK + "dtoverlay=textlcd,display_width=20,display_height=4\n"
                 "dtoverlay=textlcd,pin_bl=18\n", "PROBLEM 25: the same node as line 24")
    assert pasted(said) == ["dtoverlay=textlcd,display_width=20,display_height=4,pin_bl=18"]
    assert "gives a 16x2 on GPIO lines" in said

    said = check("dtoverlay=textlcd-i2c,rom=a00\ndtparam=i2c_arm=on,display_widht=20\n"
                 "dtparam=spi=on\ndtoverlay=textlcd-i2c,addr=39,i2c-path=i2c1,rom=a02",
                 "PROBLEM 2: display_width", "PROBLEM 4: delete line 1, line 2, line 3, and put")
    assert pasted(said) == [
        "dtoverlay=textlcd-i2c",
        "dtparam=i2c_arm=on,display_width=20,spi=on,addr=39,i2c-path=i2c1,rom=a02"]

    said = check("dtoverlay=textlcd\n[gpio4=1]\ndtparam=pin_bl=18\n[all]\ndtoverlay=textlcd",
                 "PROBLEM 5: delete line 1, and put")
    assert "Then move line 3, with its filter, after" in said


@test
def doctors_merged_lines_give_the_tree_that_was_meant() -> None:
    chance = random.Random(1)
    for overlay in OVERLAYS * 30:
        known = samples(overlay)
        site = [known.pop(name) for name in ("node", "addr", "i2c-path", "board") if name in known]
        site = chance.sample(site, chance.randint(0, len(site)))
        words = chance.sample(sorted(known.values()), 12)
        lines = []
        for part in (words[:4], words[4:8], words[8:]):
            lines += [",".join([f"dtoverlay={overlay}", *site])] + [f"dtparam={w}" for w in part]

        said = doctor("\n".join(lines))[1]
        merged = pasted(said.split("in the place of line")[1].split("\n\n")[1])
        assert tree_of(merged) == tree_of([",".join([overlay, *site, *words])]), lines
        assert max(map(len, merged)) <= 78 and not slips_in("\n".join(merged)), merged


@test
def doctor_tells_two_displays_from_one() -> None:
    plate = "dtoverlay=textlcd-i2c,board=adafruit-plate"
    check("dtoverlay=textlcd\ndtoverlay=textlcd\ndtparam=node=second\n"
          f"dtparam={OTHER_PINS}\ndtoverlay=textlcd-i2c\n"
          "dtoverlay=textlcd-i2c,board=grove\ndtoverlay=textlcd-i2c,i2c-path=i2c3")
    check("dtoverlay=textlcd-i2c,board=grove\ndtoverlay=textlcd-i2c,addr=0x3e",
          "PROBLEM 2: the same bus and address")
    assert not pasted(check(f"{plate}\n{plate},i2c-path=i2c3", "PROBLEM 2: its own addr"))


@test
def doctor_names_the_nearest_parameter_or_the_overlay_that_has_it() -> None:
    for wrong, right in (("display_widht=20", "is display_width."), ("width=20", "display_width."),
                         ("Pin_RS=5", "is pin_rs."), ("height=4", "is display_height."),
                         ("addr=0x27", "belongs to textlcd-i2c."), ("bus=1", "none that is near"),
                         ("greeting=Hello,world", "A comma ends the greeting")):
        check(f"dtoverlay=textlcd,{wrong}", f"PROBLEM 1: {right}")
    check("dtoverlay=textlcd-i2c:address=0x27", "PROBLEM 1: is addr.")
    check("dtoverlay=textlcd-i2c\ndtparam=eight_bit", "PROBLEM 2: belongs to textlcd.")
    check("dtoverlay=textlcd-i2c\ndevice_tree_param=i2c_path=i2c3", "PROBLEM 2: is i2c-path.")
    check("dtoverlay=textlcd-i2c,i2c_arm_baudrate=50000", "Note 1: a dtparam line")
    check("dtoverlay=textlcd-i2c\ndtparam=i2c_arm=on,i2c_arm_baudrate=50000,spi=on,audio=off\n"
          "dtparam=bdaddr=06:05:04:03:02:01,nvme,rtc=off,random=on,button_debounce=9")


@test
def doctor_finds_a_parameter_that_goes_to_another_overlay_or_to_none() -> None:
    ours, rtc = "dtoverlay=textlcd-i2c\n", "dtoverlay=i2c-rtc\ndtparam=addr=0x68\n"
    check("dtparam=display_width=20\n" + ours, "PROBLEM 1: goes to no overlay")
    check(ours + "dtoverlay=\ndtparam=display_width=20", "PROBLEM 3: goes to no overlay")
    check(ours + "dtoverlay=w1-gpio\ndtparam=rom=a02", "PROBLEM 3: the overlay w1-gpio, of line 2")
    check(rtc)
    check(ours + "dtoverlay=hd44780-lcd\ndtparam=pin_rs=5")
    check(ours + rtc, "Note 3: goes to the overlay i2c-rtc")
    without_addr, with_addr = ((SCRATCH / f"{name}.dtbo").read_bytes() for name in OVERLAYS)
    installed = {"overlays/textlcd-i2c.dtbo": with_addr}
    check(ours + rtc, files=installed | {"overlays/i2c-rtc.dtbo": with_addr})
    check(ours + rtc, "PROBLEM 3: i2c-rtc",
          files=installed | {"overlays/i2c-rtc.dtbo": without_addr})


@test
def doctor_finds_a_line_that_lacks_its_dtparam() -> None:
    for slip in ("display_width=20", "dtparams=display_width=20"):
        check(f"dtoverlay=textlcd\n{slip}", "PROBLEM 2: write dtparam=display_width=20")
    check("dtoverlay=textlcd\ndtoverlay=pin_bl=18", "PROBLEM 2: Begin the line with dtparam=")
    check("dtoverly=textlcd,rom=a02", "PROBLEM 1: write dtoverlay=textlcd,rom=a02")


@test
def doctor_finds_a_word_where_a_number_is_wanted() -> None:
    for word in ("display_width=twenty", "display_width", "pin_bl=on", "pin_bl=GPIO18"):
        check(f"dtoverlay=textlcd,{word}", "PROBLEM 1: wants a number")
    check("dtoverlay=textlcd,display_width=20 display_height=4", "PROBLEM 1: Put a comma")
    check("dtoverlay=textlcd,refresh_ms=off", "Note 1: takes that for 0")
    check("dtoverlay=textlcd-i2c,addr=27", "Note 1: a decimal number.\n         Addresses")
    assert "addr=0x27\n" in check("dtoverlay=textlcd-i2c,addr=027", "Note 1: an octal number")
    assert "a 20x2" in check("dtoverlay=textlcd,display_width=+20")
    check("dtoverlay=textlcd,busy_flag=maybe", "PROBLEM 1: =on or =off")
    check("dtoverlay=textlcd,bl_active_low,bl_pwm_inverted=on,eight_bit=1")


@test
def doctor_splits_a_line_that_the_firmware_cuts() -> None:
    def padded(length: int) -> str:
        return f"{LONG[:51]},greeting=".ljust(length, "x")

    check(padded(78))
    check(padded(79), "Note 1: 79 characters")
    check(padded(98), "Note 1: older firmware reads only 78")
    split = pasted(check(padded(99), "PROBLEM 1: the firmware reads only 98"))
    assert tree_of(split) == tree_of([padded(99)])
    check("\n".join(split))
    assert not pasted(check(f"{LONG[:51]}\ndtparam=greeting={'x' * 90}", "PROBLEM 2: Shorten"))
    check(f"# {LONG * 2}\ndtoverlay=other,{'a=1,' * 40}\n{LONG[:51]}")


@test
def doctor_finds_the_stock_overlay_for_the_same_display() -> None:
    for stock, ours in (("lcd", "textlcd"), ("i2c-lcd", "textlcd-i2c"),
                        ("i2c-lcd,addr=0x3e", "textlcd-i2c,board=grove")):
        check(f"dtoverlay=hd44780-{stock}\ndtoverlay={ours}", "PROBLEM 1: the in-tree driver")
        check(f"dtoverlay={ours}\ndtoverlay=hd44780-{stock}", "PROBLEM 2: display as line 1")
    check("dtoverlay=hd44780-i2c-lcd\ndtoverlay=textlcd", "PROBLEM 1: with one for textlcd-i2c")
    check("dtoverlay=hd44780-lcd\ndtoverlay=textlcd-i2c\ndtoverlay=textlcd,node=second\n"
          f"dtparam={OTHER_PINS}")
    check("dtoverlay=hd44780-i2c-lcd,addr=0x3f\ndtoverlay=textlcd-i2c")


@test
def doctor_finds_a_misspelt_overlay_but_not_one_of_the_users() -> None:
    installed = {f"overlays/{name}.dtbo": b"" for name in (*OVERLAYS, "textlcd-mine")}
    check("dtoverlay=textlcd_i2c", "PROBLEM 1: Ours is textlcd-i2c,", files=installed)
    check("dtoverlay=textlcd display_width=20", "PROBLEM 1: Ours is textlcd,", files=installed)
    check("dtoverlay=texlcd", "Note 1: Ours is textlcd,")
    check("dtoverlay=textlcd-mine", files=installed)


@test
def doctor_reads_files_as_users_save_them() -> None:
    plain = f"#\n{LONG[:51]}\n\n# caf\xe9\n{LONG},rom=a02\ndtparam=contrst=5\n"
    wanted = doctor(plain)
    assert wanted[1].count("PROBLEM") == 3
    for saved in (plain.replace("\n", "\r\n").encode("utf-8-sig"), plain.encode("cp1252"),
                  plain.replace("\n", "\r\r\n").encode(), plain.replace("\n", "\r").encode(),
                  plain.replace("\n", " \t\n").encode(), plain.rstrip().encode() + b"\r\n\x1a",
                  plain.replace("caf\xe9", "дисплей\x01").encode("cp1251")):
        assert doctor(saved) == wanted, saved
    for encoding in ("utf-16", "utf-16-le", "utf-16-be"):
        status, said = doctor("dtoverlay=textlcd\r\n".encode(encoding))
        assert status == 1 and "is in UTF-16" in said, said
    assert "byte-order mark" in check("\ufeffdtoverlay=textlcd")

    for line in ("dtoverlay = textlcd", "dtoverlay=textlcd # a, b", "dtoverlay= textlcd ,"):
        assert pasted(check(line, "Note 1: may take")) == ["dtoverlay=textlcd"]
    check("  dtoverlay=textlcd,greeting= Room #3")
    check('dtoverlay=textlcd,greeting="a,b"', "Note 1: the quotes")


@test
def doctor_follows_includes() -> None:
    files = {"a.txt": b"include sub/b.txt\r\ndtparam=pin_bl=18",
             "sub/b.txt": b"\n\ndtoverlay=textlcd"}
    said = check(f"{LONG[:51]}\ninclude a.txt\ndtparam=rom=a02\n",
                 "PROBLEM 3: the same node as config.txt, line 1", files=files)
    assert "PROBLEM: sub/b.txt, line 3" in said
    assert pasted(said) == [f"{LONG[:51]},pin_bl=18,rom=a02"]
    check("dtoverlay=textlcd\ninclude absent.txt", "Note 2: absent.txt")


@test
def doctor_refuses_a_loop_and_what_is_too_large() -> None:
    for files in ({"a.txt": b"include config.txt"}, {"a.txt": b"include ./a.txt\n" * 1000}):
        status, said = doctor("include a.txt\n" * 1000, files)
        assert status == 2 and "a.txt, line" in said and "go round in a loop" in said, said

    chain = {f"{i}.txt": f"include {i + 1}.txt".encode() for i in range(1, 17)}
    assert doctor("include 2.txt", chain | {"17.txt": b"dtoverlay=textlcd"})[0] == 0
    status, said = doctor("include 1.txt", chain | {"17.txt": b"dtoverlay=textlcd"})
    assert status == 2 and "only 16 deep" in said, said

    assert doctor(b"dtoverlay=textlcd\n".ljust(1 << 20, b"\n"))[0] == 0
    fan = {f"{i}.txt": f"include {i + 1}.txt\n".encode() * 50 for i in range(12)}
    for status, said in (doctor(b"#\n" * (1 << 19) + b"\n"), doctor("include 0.txt", fan),
                         run(Path("/dev/zero"))):
        assert status == 2 and "is over 1 MiB" in said, said

    directory = Path(tempfile.mkdtemp(dir=SCRATCH))
    assert run(directory) == (2, f"lcdctl: cannot read {directory.name}: Is a directory\n")
    shutil.rmtree(directory)
    assert run(directory)[0] == 2


@test
def doctor_does_not_wait_for_a_fifo() -> None:
    directory = Path(tempfile.mkdtemp(dir=SCRATCH))
    (directory / "overlays").mkdir()
    for name in ("overlays/slow.dtbo", "slow.txt"):
        os.mkfifo(directory / name)
    (directory / "config.txt").write_text("include slow.txt\ndtoverlay=slow\ndtparam=rom=a02")
    assert "gives no display" in run(directory / "config.txt")[1]


@test
def doctor_takes_many_os_prefixes_in_its_stride() -> None:
    """At the limit of size. If each line looked at each prefix, this would take hours."""
    files = {f"{name}/overlays/{file}": b"" for name in "ab" for file in ("README", "textlcd.dtbo")}
    said = doctor("os_prefix=a/\ndtoverlay=textlcd2\n" * 32000, files)[1]
    assert said.count("Ours is textlcd,") == 32000
    check("os_prefix=a/\nos_prefix=b/\ndtoverlay=textlcb", "PROBLEM 3: Ours is textlcd,",
          files=files)


@test
def doctor_spells_out_what_it_quotes() -> None:
    """That nothing else is ever printed, run() checks."""
    check("dtoverlay=textlcd,\033[2Jx=1", "PROBLEM 1: '\\x1b[2Jx'")
    check("dtoverlay=textlcd,display_height=4\xa0", "PROBLEM 1: not '4\\xc2\\xa0'")
    check("dtoverlay=textlcd\ninclude \033\xe9", "Note 2: \\x1b\\xc3\\xa9")
    line = "dtoverlay=textlcd,greeting=K\xfcche\a"
    assert tree_of(pasted(check(line.replace(",", " ,"), "Note 1: blanks"))) == tree_of([line])


@test
def doctor_passes_no_file_that_gives_no_display() -> None:
    for line, words in (('dtoverlay="textlcd"', "no quotes"), ("DTOVERLAY=textlcd", "small"),
                        ("textlcd-i2c", "write dtoverlay=textlcd-i2c"), ("#", "Add dtoverlay="),
                        ("# dtoverlay=textlcd", "is a comment"), ("dtoverlay=TextLCD", "neither"),
                        ("dtoverlay textlcd", "dtoverlay="), ("dtparam=textlcd", "dtoverlay="),
                        ("dtoverlay=textlcd-mine", "neither")):
        status, said = doctor(f"{STOCK}{line}\n")
        assert status == 1 and "gives no display" in said and words in said, said
        assert line == "#" or f"line 24, '{line}'" in said, said
    check("dtoverlay=textlcd\n#dtoverlay=textlcd-i2c\nkernel=textlcd.img")
    check("dtoverlay=textlcd\nDTPARAM=rom=a02", "PROBLEM 2: write dtparam=rom=a02")

    for stock, ours in (("lcd,pin_rs=5", "textlcd,pin_rs=5"), ("i2c-lcd", "textlcd-i2c")):
        status, said = doctor(f"dtoverlay=hd44780-{stock}")
        assert status == 1 and pasted(said) == [f"dtoverlay={ours}"], said

    files = {"overlays/my-lcd.dtbo": (SCRATCH / "textlcd.dtbo").read_bytes()}
    assert doctor("dtoverlay=my-lcd", files)[0] == 0
    assert doctor("[none]\ndtoverlay=my-lcd", files)[0] == 1
    assert doctor("dtoverlay=my-lcd", {"overlays/my-lcd.dtbo": b"hit,hd44780"})[0] == 1


@test
def doctor_finds_our_overlay_missing() -> None:
    files = {"overlays/textlcd.dtbo": b""}
    check("dtoverlay=textlcd", files=files)
    check("dtoverlay=textlcd\ndtoverlay=textlcd-i2c", "PROBLEM 2: no overlays/textlcd-i2c.dtbo",
          files=files)
    check("os_prefix=new/\ndtoverlay=textlcd", "PROBLEM 2: no new/overlays/textlcd.dtbo",
          files=files | {"new/overlays/README": b""})


@test
def doctor_finds_a_bus_that_is_made_too_late() -> None:
    ours, bus = "dtoverlay=textlcd-i2c,i2c-path=/i2c@b\n", "dtoverlay=i2c-gpio\ndtparam=bus=11\n"
    check(bus + ours)
    check(ours + bus, "PROBLEM 1: line 2 makes it")
    check(ours + "dtoverlay=i2c-gpio,bus=4")
    check("dtoverlay=textlcd-i2c,i2c-path=i2c3\ndtoverlay=i2c3")
    check("dtoverlay=textlcd-i2c,i2c-path=/dev/i2c-1", "PROBLEM 1: the bus's alias")


@test
def doctor_gives_the_range_that_the_driver_takes() -> None:
    """probes.sh holds each of the doctor's rules to the module."""
    for words, cure in (("display_width=4,display_height=20", "from 1 to 4."), ("rom=A00", "a00"),
                        ("backlight_timeout_ms=30", "0, or a number from 1000")):
        check(f"dtoverlay=textlcd-i2c\ndtparam={words}", f"PROBLEM 2: {cure}")
    check("dtoverlay=textlcd\n[gpio4=1]\ndtparam=rom=A00", "Note 3: will refuse")
    check("dtoverlay=textlcd,rom=A00,pin_rs=37\n[gpio4=1]\ndtparam=greeting=hi",
          "PROBLEM 1: a00", "PROBLEM 1: pin_rs=26")
    for word in ('rom="a00"', 'display_width="20"'):
        check(f"dtoverlay=textlcd,{word}", "PROBLEM 1: the quotes")


main()
