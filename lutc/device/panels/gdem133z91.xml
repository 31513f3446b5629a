<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_1330c_GDEM133Z91 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="gdem133z91" title="Good Display GDEM133Z91, 13.3 inch"
       chip="ssd1677" width="960" height="680" colors="bwr"
       gate-scan="ascending" power-pin="true" default-rails="true"
       names="13.3inch e-Paper (B), GxEPD2_1330c_GDEM133Z91, EPD_13in3b, waveshare-13in3b"
       marks="cable FPC-7701">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="0c" data="ae c7 c3 c0 80"/></setup>
</panel>
