<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_750c_Z90 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="gdeh075z90" title="Good Display GDEH075Z90, 7.5 inch"
       chip="ssd1677" width="880" height="528" colors="bwr"
       gate-scan="ascending" power-pin="true" default-rails="true"
       names="7.5inch HD e-Paper (B), GxEPD2_750c_Z90, EPD_7in5b_HD, waveshare-7in5b-hd"
       marks="cable HINK-E075A07-A0">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="0c" data="ae c7 c3 c0 40"/></setup>
</panel>
