# SPDX-License-Identifier: GPL-2.0-only
# Usage: awk -f parameters.awk NAME-overlay.dts... > parameter-table.c
#
# Makes the table that parameters.h declares, from the overlays' __overrides__.

# The text of those nodes in a file, and in the files that it includes.
function overrides(file,    line, text, is_inside, quoted) {
	while ((getline line < file) > 0) {
		if (line ~ /^\/include\//) {
			split(line, quoted, "\"")
			text = text overrides(directory quoted[2])
		} else if (line ~ /^\t(__overrides__ \{|\};)/) {
			is_inside = line ~ /__overrides__/
		} else if (is_inside) {
			text = text " " line
		}
	}
	close(file)
	return text
}

# The keys of a table such as "a=1,b=2", each after a blank.
function keys(table) {
	gsub(/=[^,]*/, "", table)
	gsub(/,+/, " ", table)
	return table ~ /^ / ? table : " " table
}

# Each string after the name says how the value is written somewhere. The strictest decides.
function print_parameter(overlay, definition,    parts, count, i, kind, words, table) {
	count = split(definition, parts, "\"")
	kind = "TEXT"
	for (i = 2; i < count && kind != "FLAG" && kind != "CHOICE"; i += 2) {
		table = parts[i]
		if (!sub(/^[^{]*\{/, "", table) || !sub(/\}$/, "", table))
			table = ""
		if (parts[i] ~ /^[=!][0-9]|\?$/) {
			kind = "FLAG"
		} else if (table != "" && table !~ /(^|,)[=,]/) {
			kind = "CHOICE"
			words = keys(table)
		} else if (parts[i] ~ /:[0-9]+($|\{,)/) {
			kind = "NUMBER"
			words = table == "" ? words : keys(table)
		}
	}
	gsub(/^[ \t]+|[ \t]*=.*/, "", parts[1])
	printf "\t{ \"%s\", \"%s\", TAKES_%s, \"%s\" },\n", overlay, parts[1], kind, substr(words, 2)
}

BEGIN {
	print "#include \"config/parameters.h\"\n\nconst struct parameter parameters[] = {"
	for (file = 1; file < ARGC; file++) {
		directory = overlay = ARGV[file]
		sub(/[^\/]*$/, "", directory)
		gsub(/.*\/|-overlay\.dts$/, "", overlay)

		text = overrides(ARGV[file])
		gsub(/\/\* flag \*\//, "\"?\"", text)
		gsub(/\/\*([^*]|\*+[^*\/])*\*+\//, "", text)
		# A table whose values are labels comes in several strings. Join them.
		gsub(/=",[ \t]*<&[a-z0-9_]+>,[ \t]*"\}/, "=0}", text)
		gsub(/=",[ \t]*<&[a-z0-9_]+>,[ \t]*"/, "=0,", text)

		count = split(text, definitions, ";")
		total += count - 1
		for (i = 1; i < count; i++)
			print_parameter(overlay, definitions[i])
	}
	print "\t{}\n};\n\nconst int parameter_count = " total ";"
}
