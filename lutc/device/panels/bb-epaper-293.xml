<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP293_128x296 of bitbank2/bb_epaper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="bb-epaper-293" title="2.9 inch, 128 x 296, bb_epaper's EP293"
       chip="ssd1680" width="128" height="296" colors="bw"
       gate-scan="ascending" default-rails="true" chip-inferred="true"
       names="EP293_128x296">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="21" data="00 80"/></setup>
</panel>
