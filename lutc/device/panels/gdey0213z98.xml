<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_213_Z98c of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="gdey0213z98" title="Good Display GDEY0213Z98, 2.13 inch"
       chip="ssd1680" width="122" height="250" colors="bwr"
       gate-scan="ascending" power-pin="true" default-rails="true"
       names="2.13inch e-Paper (B), 2.13inch e-Paper (B) V4, GxEPD2_213_Z98c, EPD_2in13b_V4, waveshare-2in13b-v4"
       marks="Waveshare's V4, cable FPC-A002">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="21" data="00 80"/></setup>
</panel>
