# SPDX-License-Identifier: GPL-2.0-only
# What a section that cme-drivers.pl adds may hold.
my @keys = qw(File Device Contrast Brightness OffBrightness Keypad CharEncoding);
my %text = (type => 'leaf', value_type => 'uniline');

[ { name => 'LCDd::textlcd', element => [ map { $_ => {%text} } @keys ] } ];
