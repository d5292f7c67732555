# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for lcdctl. Commands and options come from its own help.

_lcdctl() {
	local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
	local command='' choices='' i

	for ((i = 1; i < COMP_CWORD && ${#command} == 0; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --display) ((i++)) ;;
		[!-]*) command=${COMP_WORDS[i]} ;;
		esac
	done

	case $command:$previous in
	*:-d | *:--display) choices=$(compgen -G '/dev/lcd*' | sed 's|.*/||') ;;
	*:-E | *:--encoding) choices=$(iconv -l | sed 's|//$||; s/.*/\L&/') ;;
	print:-A | print:--align | big:-A | big:--align) choices='left center right' ;;
	big:-H | big:--height) choices='2 3 4' ;;
	cursor:-s | cursor:--style) choices='none underline blink both' ;;
	glyph:-F | glyph:--format) choices='text hex binary' ;;
	scroll:-o | *:*overflow) choices='scroll wrap words clip' ;;
	set:dialect) choices='native charlcd' ;;
	set:rom) choices='a00 a02 cyrillic st7066-0b ks0073 st7032 raw' ;;
	set:on_shutdown) choices='blank keep status' ;;
	set:set) choices='contrast scroll_step_ms scroll_pause_ms overflow dialect rom refresh_ms
		backlight_timeout_ms on_shutdown' ;;
	backlight:*) choices='on off flash red green blue yellow cyan magenta white orange purple
		pink' ;;
	test:*) choices='text cursor glyphs unicode scroll backlight colour contrast heal rom
		memory chart' ;;
	:*) choices=$("$1" --help | sed -n 's/^  \([a-z]\+\) .*/\1/p') ;;
	esac
	[[ $word != -* ]] ||
		choices=$("$1" ${command:+"$command"} --help | grep -o -- '--[a-z-]\+' | awk '!seen[$0]++')

	mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _lcdctl lcdctl
