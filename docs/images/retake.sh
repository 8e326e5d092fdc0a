#!/usr/bin/env bash
# Takes the manual's pictures again, from simulated recordings. Look at each before committing it.
# Needs Debian's xvfb, openbox, xdotool and imagemagick.
set -euo pipefail
here=$(CDPATH='' cd "$(dirname "$0")" && pwd)
nasion=${NASION:-$here/../../nasion}
work=$(mktemp -d)
export DISPLAY=:72 NASION_HOME=$work/workspace NASION_JAVA_OPTIONS=-Duser.name=Reader
trap 'kill $(jobs -p) 2>/dev/null; rm -rf "$work"' EXIT
cd "$work"

# simulate NAME MINUTES SEED: the patient is named after the file.
simulate() {
  "$nasion" demo --out "$1.edf" --minutes "$2" --seed "$3"
  printf '%-80s' "DEMO-$3 X X Simulated_$1" | dd of="$1.edf" bs=1 seek=8 conv=notrunc status=none
}

# Waits until the window's process has rested for two seconds.
settle() {
  local quiet=0
  while [ $quiet -lt 10 ]; do
    sleep 0.2
    if [[ $(ps -L -o stat= -p "$window") == *R* ]]; then quiet=$((quiet > 3 ? quiet - 3 : 0)); else quiet=$((quiet + 1)); fi
  done
}

open() {
  "$nasion" "$@" &
  window=$!
  xdotool search --sync --onlyvisible --name Nasion >/dev/null
  settle
}

close() {
  xdotool key ctrl+q
  wait "$window"
}

press() {
  for key; do xdotool key "$key" && settle; done
}

go_to() {
  press t
  xdotool type "$1"
  press Return
}

# take NAME [WIDTHxHEIGHT+X+Y]
take() {
  import -window root -crop "${2:-1440x880+0+20}" +repage png:- | shrink "$1"
}

shrink() {
  convert - +dither -colors 200 -strip -define png:compression-level=9 "PNG8:$here/$1.png"
}

simulate night 250 2
simulate clinic 20 3
simulate ward 1 4
simulate follow-up 1 5
"$nasion" studies add ./*.edf
"$nasion" studies screen night.edf --reviewer Technician --summary "Two left temporal seizures"
"$nasion" report follow-up.edf --department "Example Hospital" --impression "A simulated EEG." --sign Reader
printf 'decision,onset,comment\nadd,1,Eyes closed\n' >note.csv
"$nasion" review ward.edf --import note.csv --reviewer Reader --role neurologist

Xvfb "$DISPLAY" -screen 0 1440x900x24 -nolisten tcp &
sleep 2
openbox &
sleep 2

open
take worklist 1440x300+0+20
press Return ctrl+shift+t
take trends 1144x824+0+50
press ctrl+shift+t ctrl+t
close

open demo
press ctrl+j n
take demo
press q
take quality 1240x690+100+76
press Escape shift+n
take background 900x640+540+50
press g
take groups
press ctrl+shift+a ctrl+shift+a Escape F7
go_to 40
import -window root -crop 900x300+0+50 +repage before.png
press d
import -window root -crop 900x300+0+50 +repage after.png
convert before.png after.png -append png:- | shrink reduction
press d ctrl+j
go_to 320
xdotool mousemove 600 130 click 3 && settle
take menu 1000x660+0+50
press Escape
xdotool mousemove 0 0
take seizure
press a ctrl+r
xdotool type "Left temporal and right frontal discharges, and one left temporal seizure." && settle
take report
xdotool mousemove 1380 100 click 1 && settle
take sign 560x302+440+312
press Escape
close
