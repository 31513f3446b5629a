<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_266_BN of ZinggJM/GxEPD2.
     The table that ships for it sets no rails, so its rails are the chip's defaults. No rating was found: those
     are also its maxima, and 0 to 50 °C is assumed. -->
<panel id="depg0266bn" title="DKE DEPG0266BN, 2.66 inch"
       chip="ssd1680" width="152" height="296" colors="bw"
       gate-scan="ascending" default-rails="true"
       names="TTGO T5 2.66, GxEPD2_266_BN"
       marks="cable FPC7510">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="21" data="00 80"/></setup>
</panel>
