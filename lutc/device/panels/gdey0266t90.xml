<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_266_GDEY0266T90 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="gdey0266t90" title="Good Display GDEY0266T90, 2.66 inch"
       chip="ssd1680" width="152" height="296" colors="bw"
       gate-scan="ascending" default-rails="true"
       names="GxEPD2_266_GDEY0266T90, EP266_152x296"
       marks="cable FPC-A003">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="21" data="00 80"/></setup>
</panel>
