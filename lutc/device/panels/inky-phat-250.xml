<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP213R_122x250 of bitbank2/bb_epaper. Like it, inky_ssd1608.py of pimoroni/inky draws from source 8.
     That driver says SSD1608, but it writes a red plane, which that chip lacks, and plays from OTP.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="inky-phat-250" title="Pimoroni Inky pHAT, red, 2.13 inch, 250 x 122"
       chip="ssd1680" width="122" height="250" colors="bwr"
       first-source="8" gate-scan="ascending" default-rails="true" chip-inferred="true"
       names="EP213R_122x250">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup>
    <send command="74" data="54"/>
    <send command="7e" data="3b"/>
    <send command="0c" data="8f 8f 8f 3f"/>
  </setup>
</panel>
