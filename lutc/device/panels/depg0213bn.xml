<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_213_BN of ZinggJM/GxEPD2.
     The table that ships for it sets no rails, so its rails are the chip's defaults. No rating was found: those
     are also its maxima, and 0 to 50 °C is assumed. -->
<panel id="depg0213bn" title="DKE DEPG0213BN, 2.13 inch"
       chip="ssd1680" width="122" height="250" colors="bw"
       gate-scan="ascending" default-rails="true"
       names="ThinkInk_213_Mono_B74, LilyGo T3S3, Heltec Wireless Paper, Heltec Wireless Paper V1.0, TTGO T5
              2.13, GxEPD2_213_BN, ThinkInk_213_Mono_BN, EP213ZZ_122x250"
       marks="cable FPC-7528B">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup>
    <send command="01" data="27 01 00"/>
    <send command="21" data="00 80"/>
  </setup>
</panel>
