<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP27_176x264 of bitbank2/bb_epaper. The RAM window in that entry does not fit the panel, so the
     orientation is not checked.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="badger2350" title="Pimoroni Badger 2350, 2.7 inch"
       chip="ssd1680" width="176" height="264" colors="bw"
       names="EP27_176x264">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1"/>
  <rail name="gate" default="20"/>
</panel>
