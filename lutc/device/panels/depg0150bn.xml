<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_150_BN of ZinggJM/GxEPD2, with the rails of EP154B_200x200 of bitbank2/bb_epaper.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="depg0150bn" title="DKE DEPG0150BN, 1.5 inch"
       chip="ssd1681" width="200" height="200" colors="bw"
       gate-scan="ascending"
       names="DEPG0154BN, TTGO T5 1.54, GxEPD2_150_BN, EP154B_200x200"
       marks="cable FPC8101">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1"/>
  <rail name="gate" default="20"/>
</panel>
