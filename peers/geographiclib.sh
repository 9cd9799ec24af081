#!/bin/sh
# GeographicLib, for `cartaudit grade`:  geographiclib.sh '-a 30 -30' [--inverse]
# The first argument holds options of ConicProj, whose limits are three of our projections:
#   cea: -a LAT_TS -LAT_TS    merc: -c LAT_TS -LAT_TS    polar laea: -a 90 90
# It takes an exponent's "e" for east, so the input is written out in full.
set -f
# shellcheck disable=SC2086  # The options are a list of words.
awk '{ printf "%.40f %.40f\n", $1, $2 }' | ConicProj -w -p 10 ${2:+-r} $1 | sed 's/^ERROR.*/* */'
