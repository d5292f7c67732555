// SPDX-License-Identifier: GPL-2.0-only
/* Whether a display's hardware PWMs suit the model of Pi, and its audio jack. */
#include <string.h>

#include "base/strings.h"
#include "config-check.h"
#include "config/parameters.h"

/* The line that leaves the analogue audio on, or NULL. */
static const struct config_line *find_audio(const struct boot_config *config,
					    const struct filter *filter)
{
	const struct config_line *found = NULL;

	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (line->overlay || !(line->filter.models & filter->models))
			continue;
		/* The stock file's video overlay has an audio of its own, which is for HDMI. */
		if (line->scope && skip_prefix(line->scope->overlay, "vc4-kms-v3d"))
			continue;
		for (const struct assignment *each = line->assignments; each; each = each->next) {
			unsigned long number = 0;
			bool is_on;

			if (strcmp(each->name, "audio") != 0)
				continue;
			value_as_number(each->value, &number);
			found = (value_as_flag(each->value, &is_on) ? is_on : number) ? line : NULL;
		}
	}
	return found;
}

/* GPIO 18 and 19 have other channels on a Pi 5, and so a second name, which ends in _pi5. */
static void check_pwm_pin(const struct config_line *line, const struct parameter *parameter,
			  const char *value)
{
	bool on_pi5 = filter_passes_pi5(&line->filter) && filter_passes_pi5(&line->scope->filter);
	bool on_older = filter_passes_older_pi(&line->filter) &&
			filter_passes_older_pi(&line->scope->filter);

	if (strstr(value, "_pi5") && on_older)
		report_line(line, !on_pi5, text_of("%s=%s works only on a Pi 5.", parameter->name, value),
			    text_of("Up to the Pi 4, write %s=%.2s", parameter->name, value));
	else if (parameter_has_word(parameter, text_of("%s_pi5", value)) && on_pi5)
		report_line(line, !on_older,
			    text_of("%s=%s does not work on a Pi 5.", parameter->name, value),
			    text_of("There, write %s=%s_pi5", parameter->name, value));
}

void check_pwms(const struct boot_config *config, const struct given *given)
{
	const struct config_line *pwm = NULL, *audio;

	for (const struct wire *wire = given->wires; wire < given->wires + given->wire_count; wire++) {
		const struct config_line *line;
		const char *value;

		if (wire->kind != WIRE_HARDWARE_PWM)
			continue;
		line = line_with(given, wire->parameter);
		value = value_or(given->line, wire->parameter, "");
		check_pwm_pin(line, find_parameter(given->line->overlay, wire->parameter), value);
		if (!strstr(value, "_pi5") && filter_passes_older_pi(&line->filter))
			pwm = line;
	}

	audio = pwm ? find_audio(config, &pwm->filter) : NULL;
	if (audio)
		report_line(pwm, false,
			    text_of("Up to the Pi 4, the audio jack uses the same PWM hardware, and %s turns it on.",
				    mention(pwm, audio)),
			    "Write audio=off there. Or use contrast_softpwm and bl_softpwm, which need Linux 6.11.");
}
