<?xml version="1.0" encoding="UTF-8"?>
<!-- From uc8151_legacy.cpp of pimoroni/pimoroni-pico, which says only UC8151. That driver's buffer
     is transposed and it leaves VCOM alone, so the scan direction and VCOM are those of
     bitbank2/bb_epaper, whose buffer is in rows.
     No rating was found: the maxima are the driver's levels, and 0 to 50 °C is assumed. -->
<panel id="badger2040" title="Pimoroni Badger 2040" chip="uc8151c" width="128" height="296" colors="bw"
       gate-scan="ascending" source-scan="ascending"
       names="Badger 2040 W, EP29_128x296">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="11" max="11"/>
  <rail name="vsl" default="-11" max="-11"/>
  <rail name="vcom" default="-1"/>
  <register code="00" default="8f"/>
  <setup><send command="06" data="17 17 17"/><send command="60" data="22"/></setup>
</panel>
