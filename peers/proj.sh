#!/bin/sh
# PROJ, for `cartaudit grade`:  proj.sh '+proj=moll +R=6371000' [--inverse]
# Without -f, proj prints too few digits to be graded.
set -f
# shellcheck disable=SC2086  # The PROJ string is a list of words.
exec proj ${2:+-I} -f %.17g $1
