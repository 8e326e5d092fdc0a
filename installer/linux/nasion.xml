<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-edf">
    <comment>EDF recording</comment>
    <icon name="nasion"/>
    <glob pattern="*.edf"/>
  </mime-type>
  <!-- Bitmap fonts also end in .bdf; the magic tells them apart. -->
  <mime-type type="application/x-biosemi-bdf">
    <comment>BDF recording</comment>
    <icon name="nasion"/>
    <glob pattern="*.bdf"/>
    <magic><match type="string" offset="1" value="BIOSEMI"/></magic>
  </mime-type>
</mime-info>
