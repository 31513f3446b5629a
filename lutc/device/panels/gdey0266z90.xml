<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_266c of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="gdey0266z90" title="Good Display GDEY0266Z90, 2.66 inch"
       chip="ssd1680" width="152" height="296" colors="bwr"
       gate-scan="ascending" power-pin="true" default-rails="true"
       names="2.66inch e-Paper (B), GxEPD2_266c, EPD_2in66b, waveshare-2in66b"
       marks="cable FPC-7510">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="21" data="00 80"/></setup>
</panel>
