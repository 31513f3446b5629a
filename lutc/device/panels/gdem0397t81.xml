<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_397_GDEM0397T81 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="gdem0397t81" title="Good Display GDEM0397T81, 3.97 inch"
       chip="ssd1677" width="800" height="480" colors="bw"
       gate-scan="descending" power-pin="true" default-rails="true"
       names="3.97inch e-Paper, GDEM0397T81P, GxEPD2_397_GDEM0397T81, EPD_3in97, waveshare-3in97, EP397_800x480"
       marks="cable FPC-7750">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup>
    <send command="0c" data="ae c7 c3 c0 80"/>
    <send command="01" data="df 01 02"/>
  </setup>
</panel>
