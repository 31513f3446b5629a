<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP426B_800x480 of bitbank2/bb_epaper.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="bb-epaper-426b" title="4.26 inch, bb_epaper's EP426B"
       chip="ssd1677" width="800" height="480" colors="bw"
       gate-scan="ascending"
       names="EP426B_800x480">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1.6"/>
  <rail name="gate" default="20"/>
  <setup>
    <send command="3f" data="07"/>
    <send command="0c" data="ae c7 c3 c0 40"/>
    <send command="01" data="df 01 02"/>
  </setup>
</panel>
