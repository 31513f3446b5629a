<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP295_128x296 of bitbank2/bb_epaper.
     The table that ships for it sets no rails, so its rails are the chip's defaults. No rating was found: those
     are also its maxima, and 0 to 50 °C is assumed. -->
<panel id="solum-2in9" title="Solum shelf label, 2.9 inch"
       chip="ssd1680" width="128" height="296" colors="bw"
       gate-scan="ascending" default-rails="true"
       names="EP295_128x296">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="21" data="00 80"/></setup>
</panel>
