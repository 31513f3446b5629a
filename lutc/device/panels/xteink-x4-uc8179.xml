<?xml version="1.0" encoding="UTF-8"?>
<!-- From Uc8179Driver.cpp of Free-Ink/freeink-sdk, which follows the stock firmware and scans 600 gates.
     It sets no rails, so they are the chip's defaults. No rating was found: those are also its maxima, and
     0 to 50 °C is assumed. -->
<panel id="xteink-x4-uc8179" title="Xteink X4, 4.26 inch, later version"
       chip="uc8179" width="800" height="480" colors="bw"
       gate-scan="ascending" source-scan="ascending" bottom-up="true" default-rails="true"
       names="Xteink X4, Uc8179Driver"
       marks="BUSY is low while it refreshes">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="14"/>
  <rail name="vsl" max="-14"/>
  <setup>
    <send command="00" data="1f 0a"/>
    <send command="61" data="03 20 02 58"/>
    <send command="65" data="00 00 00 00"/>
    <send command="03" data="20"/>
    <send command="06" data="25 25 3c 25"/>
    <send command="e1" data="02"/>
    <send command="e3" data="22"/>
  </setup>
</panel>
