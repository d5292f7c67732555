// SPDX-License-Identifier: GPL-2.0-only
/* The GPIOs that the displays are given: whether each is on the header, and is theirs alone. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "base/strings.h"
#include "config-check.h"
#include "device-tree.h"

#define HEADER_GPIOS	28

static const int header_pin_of[HEADER_GPIOS] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

/* Not those of the HAT's EEPROM, I2C, SPI or the UART. Those that other things like come last. */
static const int spare_gpios[] = { 5, 16, 17, 22, 23, 24, 25, 27, 6, 26, 4, 12, 13, 20, 21, 18, 19 };

struct survey {
	const struct given *displays, *end;
	struct pin_owner owners[MAX_GPIOS];	/* in the running tree */
	bool is_used[HEADER_GPIOS];		/* by a display, or by a cure that has been offered */
};

/* The wires of one display that must move, and why. */
struct moves {
	struct string causes, advice;
	struct assignment *first, **end;
	bool is_sure;
};

static bool has_pins_to_check(const struct given *given)
{
	return given->is_ours && !given->is_undone && given->wire_count;
}

/* The device that has the wire's GPIO, unless that is the very bus or PWM that the wire is for. */
static const char *find_owner(const struct survey *survey, const struct wire *wire)
{
	struct pin_owner owner = wire->gpio < MAX_GPIOS ? survey->owners[wire->gpio] : (struct pin_owner){};

	if (wire->kind == WIRE_BUS)
		return owner.name && !strstr(owner.name, "i2c") ? owner.name : NULL;
	return owner.is_displays_pwm && strstr(wire->parameter, "pwm") ? NULL : owner.name;
}

static void check_on_header(const struct given *given, const struct wire *wire)
{
	const struct config_line *line = line_with(given, wire->parameter);
	const char *cure = "Give a GPIO's number, from 0 to 27.";
	bool may_be_wired = filter_is_for_modules(&line->filter) && wire->gpio < MAX_GPIOS;

	for (int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (wire->gpio == (unsigned long)header_pin_of[gpio])
			cure = text_of("If you mean header pin %lu, write %s=%d. Every pin goes by its GPIO's number, so check the others too.",
				       wire->gpio, wire->parameter, gpio);
	report_line(line, wire->is_sure && !may_be_wired,
		    text_of("%s=%.40s names a GPIO that is not on the header.", wire->parameter,
			    value_or(given->line, wire->parameter, "")), cure);
}

static int take_spare_gpio(struct survey *survey)
{
	for (size_t i = 0; i < ARRAY_SIZE(spare_gpios); i++) {
		int gpio = spare_gpios[i];

		if (!survey->is_used[gpio] && !survey->owners[gpio].name) {
			survey->is_used[gpio] = true;
			return gpio;
		}
	}
	return -1;
}

static void add_move(struct survey *survey, struct moves *moves, const struct wire *wire)
{
	int gpio = take_spare_gpio(survey);

	if (gpio < 0) {
		string_printf(&moves->advice, "No pin is free for %s. ", wire->label);
		return;
	}
	string_printf(&moves->advice, "Move %s to header pin %d", wire->label, header_pin_of[gpio]);
	if (wire->kind == WIRE_HARDWARE_PWM) {
		/* No later line can take a parameter back. */
		string_printf(&moves->advice, ", and write %.*s_softpwm=%d in the place of %s (from Linux 6.11)",
			      (int)strcspn(wire->parameter, "_"), wire->parameter, gpio, wire->parameter);
	} else {
		*moves->end = keep(calloc(1, sizeof(**moves->end)));
		(*moves->end)->name = wire->parameter;
		(*moves->end)->value = text_of("%d", gpio);
		moves->end = &(*moves->end)->next;
	}
	string_printf(&moves->advice, ". ");
}

static void report_moves(const struct given *given, struct moves *moves, const char *first_advice)
{
	if (!moves->causes.size)
		return;
	if (moves->first)
		string_printf(&moves->advice, "Then add this straight after %s: ",
			      mention(given->line, given->last_line));
	/* Each sentence was added with a blank after it. */
	moves->causes.bytes[moves->causes.size - 1] = '\0';
	moves->advice.bytes[moves->advice.size - 1] = '\0';
	report_line(given->line, moves->is_sure, moves->causes.bytes,
		    text_of("%s%s", first_advice, moves->advice.bytes));
	if (moves->first)
		print_lines(given->line->overlay, false, moves->first);
	string_free(&moves->causes);
	string_free(&moves->advice);
}

/* GPIO 12 and 18 are one PWM's, and 13 and 19 the other's. A Pi 5 has four. */
static int pwm_channel(const struct given *given, const struct wire *wire)
{
	return (int)wire->gpio % 2 + (strstr(value_or(given->line, wire->parameter, ""), "_pi5") ? 2 : 0);
}

static bool share_pwm(const struct given *a, const struct wire *of_a, const struct given *b,
		      const struct wire *of_b)
{
	return of_a->kind == WIRE_HARDWARE_PWM && of_b->kind == WIRE_HARDWARE_PWM &&
	       pwm_channel(a, of_a) == pwm_channel(b, of_b);
}

/* The wire of *@other that keeps the GPIO or the PWM that @wire wants too; or NULL. */
static const struct wire *find_keeper(const struct survey *survey, const struct given *given,
				      const struct wire *wire, const struct given **other)
{
	for (const struct given *each = survey->displays; each < survey->end; each++) {
		/* Two lines for one display have a finding of their own. */
		if (each->is_undone || !(each->line->filter.models & given->line->filter.models) ||
		    (each != given && may_clash(each, given)))
			continue;
		for (const struct wire *rival = each->wires; rival < each->wires + each->wire_count; rival++) {
			bool keeps = !each->is_ours || rival->kind > wire->kind ||
				     (rival->kind == wire->kind && rival < wire);

			if (keeps && (rival->gpio == wire->gpio || share_pwm(given, wire, each, rival))) {
				*other = each;
				return rival;
			}
		}
	}
	return NULL;
}

static void check_wires(struct survey *survey, const struct given *given)
{
	struct moves twice = { .end = &twice.first };
	struct moves taken = { .end = &taken.first };
	const char *last_owner = "";

	for (const struct wire *wire = given->wires; wire < given->wires + given->wire_count; wire++) {
		const char *owner = find_owner(survey, wire);
		const struct given *other;
		const struct wire *keeper = find_keeper(survey, given, wire, &other);

		/* Only a note: a power button on GPIO 3 is common, and may leave the bus working. */
		if (wire->kind == WIRE_BUS && owner)
			report_line(given->line, false,
				    text_of("GPIO %lu (%s) belongs to %s.", wire->gpio, wire->label, owner),
				    "If the display does not answer, move that device, or give the display another bus with i2c-path.");
		if (wire->kind == WIRE_BUS)
			continue;
		if (wire->gpio >= HEADER_GPIOS) {
			check_on_header(given, wire);
			if (!filter_is_for_modules(&given->line->filter))
				continue;
		}
		if (keeper) {
			string_printf(&twice.causes, "%sGPIO %lu serves both %s and %s%s. ",
				      keeper->gpio == wire->gpio ? "" : "The PWM of ", wire->gpio,
				      wire->label, keeper->label,
				      other == given ? "" : text_of(" of %s", mention(given->line, other->line)));
			twice.is_sure |= wire->is_sure && keeper->is_sure && surely_meet(given, other);
			add_move(survey, &twice, wire);
		} else if (owner) {
			const char *what = text_of("GPIO %lu (%s)", wire->gpio, wire->label);

			string_printf(&taken.causes, "%s. ", strcmp(owner, last_owner) == 0 ?
				      text_of("So does %s", what) : text_of("%s belongs to %s", what, owner));
			last_owner = owner;
			taken.is_sure |= wire->is_sure;
			add_move(survey, &taken, wire);
		}
	}
	report_moves(given, &twice, "");
	report_moves(given, &taken,
		     "If you have just removed that device from config.txt, reboot. If not, the display needs other pins. ");
}

void check_pins(const struct given *displays, const struct given *end)
{
	struct survey survey = { .displays = displays, .end = end };
	bool is_needed = false;

	for (const struct given *each = displays; each < end; each++) {
		is_needed |= has_pins_to_check(each);
		for (int i = 0; i < each->wire_count && !each->is_undone; i++)
			if (each->wires[i].gpio < HEADER_GPIOS)
				survey.is_used[each->wires[i].gpio] = true;
	}
	if (is_needed && !find_pin_owners(survey.owners))
		puts("This is no Raspberry Pi, so other devices' pins were not checked.");
	for (const struct given *each = displays; each < end; each++)
		if (has_pins_to_check(each))
			check_wires(&survey, each);
}

static void print_wiring(const struct boot_config *config, const struct given *given)
{
	int width = 0;

	printf("%s gives a %lux%lu on ", place_of(given->line), given->columns, given->rows);
	if (given->is_i2c)
		printf("%s at address %#lx, as board=%s", spelled_out(*given->site.bus ? given->site.bus : "I2C"),
		       given->site.address, spelled_out(given->board_name));
	else
		printf("GPIO lines");
	if (!given->is_sure || !filter_implies(&config->machine, &given->line->filter))
		printf(", if every filter over its lines passes");
	puts(given->wire_count ? ":" : ".");

	for (int i = 0; i < given->wire_count; i++)
		width = MAX(width, (int)strlen(given->wires[i].label));
	for (const struct wire *wire = given->wires; wire < given->wires + given->wire_count; wire++)
		printf("  %-*s  GPIO %-2lu  %s\n", width, wire->label, wire->gpio,
		       wire->gpio < HEADER_GPIOS ? text_of("header pin %d", header_pin_of[wire->gpio]) :
						   "not on the header");
}

void print_wirings(const struct boot_config *config, const struct given *displays,
		   const struct given *end)
{
	for (const struct given *each = displays; each < end; each++)
		if (each->is_ours && !each->is_undone)
			print_wiring(config, each);
}
