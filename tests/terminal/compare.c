// SPDX-License-Identifier: GPL-2.0-only
/* Runs in a directory of its own. A piece is some bytes after which the screens are compared. */
#include <pty.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"
#include "pipeline.h"

#define MAX_PIECES	512
#define FRAME_END	"\033_frame\033\\"
/* In tmux, ESC c neither leaves the alternate screen nor forgets the saved cursor. */
#define RESET		"\033[?1049l\033c\0337"

/* The pipeline's first variants: 16x2, 20x4 and 40x4. */
#define SIZES		3

static struct pipeline ours, theirs;
static struct piece {
	char bytes[8192];
	size_t size;
} pieces[MAX_PIECES];
static int piece_count;

static void add_piece(const char *bytes, size_t size)
{
	CHECK(piece_count < MAX_PIECES && size <= sizeof(pieces->bytes));
	memcpy(pieces[piece_count].bytes, bytes, size);
	pieces[piece_count++].size = size;
}

static FILE *open_file(int n, const char *suffix, const char *mode)
{
	char name[32];
	FILE *file;

	snprintf(name, sizeof(name), "%d%s", n, suffix);
	file = fopen(name, mode);
	CHECK(file);
	return file;
}

/* tmux gives a line-drawing character as its letter, after a shift out, and colours too. */
static void copy_from_tmux(FILE *screen)
{
	static const char letters[] = "`afgjklmnqtuvwx~";
	static const char * const lines[] = {
		"◆", "▒", "°", "±", "┘", "┐", "┌", "└", "┼", "─", "├", "┤", "┴", "┬", "│", "·",
	};
	bool shifted = false;
	int c;

	pipeline_write(&theirs, "\f", 1);
	while ((c = getc(screen)) != EOF) {
		const char *letter = shifted ? strchr(letters, c) : NULL;

		if (c == '\033')
			CHECK(fscanf(screen, "%*[^m]m") != EOF);
		else if (c == '\016' || c == '\017')
			shifted = c == '\016';
		else if (letter)
			pipeline_write(&theirs, lines[letter - letters],
				       strlen(lines[letter - letters]));
		else
			pipeline_write(&theirs, &(char){ c }, 1);
	}
}

static const char *text_of(struct pipeline *pipeline, u8 text[TEXTLCD_VIEW_TEXT_SIZE + 1])
{
	textlcd_screen_limit_grace(&pipeline->screen, 0);
	textlcd_view_refresh(&pipeline->view, &pipeline->screen, 0);
	text[textlcd_view_to_text(&pipeline->view, &pipeline->screen, text)] = '\0';
	return (char *)text;
}

static void compare_piece(int n)
{
	u8 our_text[TEXTLCD_VIEW_TEXT_SIZE + 1], their_text[TEXTLCD_VIEW_TEXT_SIZE + 1];
	const struct piece *piece = &pieces[n];
	FILE *screen = open_file(n, ".screen", "r");
	char cursor[32], *rest, shown[200];

	snprintf(shown, sizeof(shown), "%.*s", (int)piece->size, piece->bytes);
	while ((rest = strpbrk(shown, "\033\n\r\b")))
		*rest = *rest == '\033' ? '^' : *rest == '\n' ? '$' : *rest == '\r' ? '<' : '!';
	test_case("%dx%d, piece %d: %s", ours.config.columns, ours.config.rows, n, shown);

	pipeline_write_terminal(&ours, piece->bytes, piece->size);
	/* tmux does not put off a line feed. */
	textlcd_screen_scroll_to_cursor(&ours.screen, ours.terminal.modes.rows_above);

	CHECK(fgets(cursor, sizeof(cursor), screen));
	copy_from_tmux(screen);
	fclose(screen);
	CHECK_STR(text_of(&ours, our_text), text_of(&theirs, their_text));
	CHECK_EQ(ours.screen.cursor.row + 1, strtol(cursor, &rest, 10));
	CHECK_EQ(ours.screen.cursor.column + 1, strtol(rest + 1, NULL, 10));
}

static void begin(int size)
{
	pipeline_init(&ours, size);
	pipeline_init(&theirs, size);
	piece_count = 0;
}

static void compare(void)
{
	char command[64];

	for (int n = 0; n < piece_count; n++) {
		FILE *file = open_file(n, "", "w");

		fwrite(pieces[n].bytes, 1, pieces[n].size, file);
		CHECK_OK(fclose(file));
	}
	snprintf(command, sizeof(command), "rm -f socket *.screen; show-in-tmux %d %d %d",
		 ours.config.columns, ours.config.rows, piece_count);
	CHECK_EQ(system(command), 0);

	for (int n = 0; n < piece_count; n++)
		compare_piece(n);
}

/* Runs @command on a terminal of the display's size, and adds a piece for each of its frames. */
static void record(const char *term, const char *command)
{
	struct winsize size = { .ws_row = ours.config.rows, .ws_col = ours.config.columns };
	static char output[65536];
	char *end = output;
	int terminal, status;
	ssize_t count;

	test_case("TERM=%s %s", term, command);
	if (!forkpty(&terminal, NULL, NULL, &size)) {
		setenv("TERM", term, 1);
		unsetenv("LINES");
		unsetenv("COLUMNS");
		execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(127);
	}
	while ((count = read(terminal, end, output + sizeof(output) - end)) > 0)
		end += count;
	close(terminal);
	CHECK(wait(&status) > 0 && status == 0 && end > output);

	add_piece(RESET, strlen(RESET));
	for (char *start = output, *stop; start < end; start = stop + strlen(FRAME_END)) {
		stop = memmem(start, end - start, FRAME_END, strlen(FRAME_END)) ?: end;
		add_piece(start, stop - start);
	}
}

static const char * const terms[] = { "linux", "vt100", "xterm" };

TEST(tmux_shows_the_same_for_real_programs)
{
	static const char * const commands[] = {
		"dialog --infobox 'Backup is done' 0 0",
		"LC_ALL=C dialog --no-shadow --title Hi --infobox 'Backup is done' 4 20",
		"printf '10\\n55\\n100\\n' | dialog --gauge Copy 0 0",
		"watch -t -n 0.1 -g 'echo Count; echo >>count; wc -l <count'",
		"head -c 9999 /dev/zero | pv -f -s 9999 >/dev/null",
		"printf 'one\\ttwo\\nthree and a long way further\\n' | grep --color=always e",
		"echo old; tput clear; tput cup 1 3; tput bold; printf new; tput sgr0; tput home",
	};

	for (int size = 0; size < SIZES; size++) {
		begin(size);
		for (size_t term = 0; term < COUNT(terms); term++)
			for (size_t i = size ? 0 : 3; i < COUNT(commands); i++)
				record(terms[term], commands[i]);
		compare();
	}
}

TEST(tmux_shows_the_same_for_every_frame_of_ncurses)
{
	for (int size = 0; size < SIZES; size++) {
		begin(size);
		for (size_t term = 0; term < COUNT(terms); term++) {
			char command[64];

			snprintf(command, sizeof(command), "scribble.py %zu", 10 * size + term);
			record(terms[term], command);
		}
		compare();
	}
}

/*
 * Each %d is a small number. Some begin with a move, to stay clear of where tmux is
 * not like a VT102: it inserts lines outside the scroll region, leaves old text in a
 * wide insertion, backspaces into the row above, and mishandles a wrap that is due.
 */
static const char * const sequences[] = {
	"\r", "\n", "\r\n", "\v", "\f", "\t", "\a", "+\b", "\033D", "\033E", "\033M", "\0337",
	"\0338", "\033[H", "\033[%d;%dH", "\033[%dA", "\033[%dB", "\033[%dC", "\033[%dD",
	"\033[%dE", "\033[%dF", "\033[%dG", "\033[D\033[%dd", "\033[%dZ", "\033[K", "\033[1K",
	"\033[2K", "\033[J", "\033[1J", "\033[2J", "\033[%dX", "\033[@", "\033[2G\033[3@",
	"\033[%dP", "\033[r\033[%dd\033[L", "\033[r\033[%dd\033[2M", "\033[2;3r\033[2d\033[%dL",
	"\033[1;3r\033[%dM", "\033[%dS", "\033[%dT", "=\033[%db", "\033[%d;9r", "\033[1;3r",
	"\033[2;3r", "\033[r", "\033[%dG\033[4hin\033[4l", "\033[D\033[?7l", "\033[?7h",
	"\033[?1049h", "\033[?1049h*\033[?1049l", "\033(0lqk\033(B", "\033)0\016mqj\017",
	"\033[1;3%dm", "\033]0;title\a",
};

TEST(tmux_shows_the_same_for_seeded_streams)
{
	static const char * const words[] = { "A", "BC", "DEF GH", "23°C", "IJKLMNOPQRSTU", "é" };
	int seed = strtol(getenv("SEED") ?: "0", NULL, 10);

	for (int size = 0; size < SIZES; size++) {
		begin(size);
		random_seed(seed * SIZES + size);
		for (int n = 0; n < 120; n++) {
			char text[512], *end = text + sprintf(text, "%s", n % 20 ? "" : RESET);

			for (int i = 0; i < 6; i++) {
				int first = random_below(6), second = random_below(12);

				end += sprintf(end, random_below(3) ?
					       sequences[random_below(COUNT(sequences))] :
					       words[random_below(COUNT(words))], first, second);
			}
			add_piece(text, end - text);
		}
		compare();
	}
}
