<?xml version="1.0" encoding="UTF-8"?>

<!-- Built from downtown.toml by tools/build_networks.py. Positions and street names: (c) OpenStreetMap contributors, ODbL. Signals: City of Pittsburgh, through WPRDC. -->

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-520.00,-403.00,540.00,543.00" origBoundary="-520.00,-403.00,540.00,543.00" projParameter="!"/>

    <edge id=":Duquesne_6th_0" function="internal">
        <lane id=":Duquesne_6th_0_0" index="0" speed="6.30" length="9.04" shape="-222.45,236.51 -224.89,235.94 -226.86,236.32 -228.36,237.66 -229.38,239.96"/>
    </edge>
    <edge id=":Duquesne_6th_1" function="internal">
        <lane id=":Duquesne_6th_1_0" index="0" speed="11.18" length="20.96" shape="-222.45,236.51 -242.04,229.23"/>
        <lane id=":Duquesne_6th_1_1" index="1" speed="11.18" length="20.96" shape="-221.28,233.53 -240.98,226.21"/>
    </edge>
    <edge id=":Duquesne_6th_3" function="internal">
        <lane id=":Duquesne_6th_3_0" index="0" speed="9.65" length="4.69" shape="-221.28,233.53 -225.38,231.25"/>
    </edge>
    <edge id=":Duquesne_6th_15" function="internal">
        <lane id=":Duquesne_6th_15_0" index="0" speed="9.65" length="15.44" shape="-225.38,231.25 -226.17,230.81 -229.14,227.24 -230.18,222.82 -229.29,217.54"/>
    </edge>
    <edge id=":Duquesne_6th_4" function="internal">
        <lane id=":Duquesne_6th_4_0" index="0" speed="7.82" length="12.88" shape="-226.25,218.53 -226.46,221.15 -225.31,223.53 -222.80,225.67 -218.94,227.58"/>
    </edge>
    <edge id=":Duquesne_6th_5" function="internal">
        <lane id=":Duquesne_6th_5_0" index="0" speed="11.18" length="21.58" shape="-226.25,218.53 -227.01,222.53 -227.38,227.42 -227.96,233.22 -229.38,239.96"/>
        <lane id=":Duquesne_6th_5_1" index="1" speed="11.18" length="21.58" shape="-226.25,218.53 -232.46,239.09"/>
    </edge>
    <edge id=":Duquesne_6th_7" function="internal">
        <lane id=":Duquesne_6th_7_0" index="0" speed="9.11" length="7.16" shape="-226.25,218.53 -228.57,223.33 -229.93,224.54"/>
    </edge>
    <edge id=":Duquesne_6th_16" function="internal">
        <lane id=":Duquesne_6th_16_0" index="0" speed="9.11" length="11.89" shape="-229.93,224.54 -231.80,226.21 -235.94,227.17 -240.98,226.21"/>
    </edge>
    <edge id=":Duquesne_6th_8" function="internal">
        <lane id=":Duquesne_6th_8_0" index="0" speed="7.13" length="11.26" shape="-238.87,220.17 -235.33,221.03 -232.56,220.88 -230.54,219.72 -229.29,217.54"/>
    </edge>
    <edge id=":Duquesne_6th_9" function="internal">
        <lane id=":Duquesne_6th_9_0" index="0" speed="11.18" length="21.21" shape="-238.87,220.17 -218.94,227.58"/>
        <lane id=":Duquesne_6th_9_1" index="1" speed="11.18" length="21.21" shape="-239.93,223.19 -220.11,230.56"/>
    </edge>
    <edge id=":Duquesne_6th_11" function="internal">
        <lane id=":Duquesne_6th_11_0" index="0" speed="9.57" length="5.15" shape="-239.93,223.19 -235.38,225.61"/>
    </edge>
    <edge id=":Duquesne_6th_17" function="internal">
        <lane id=":Duquesne_6th_17_0" index="0" speed="9.57" length="14.62" shape="-235.38,225.61 -232.62,229.06 -231.65,233.56 -232.46,239.09"/>
    </edge>
    <edge id=":Duquesne_6th_12" function="internal">
        <lane id=":Duquesne_6th_12_0" index="0" speed="6.94" length="9.91" shape="-238.62,237.36 -238.17,234.48 -238.59,232.17 -239.88,230.42 -242.04,229.23"/>
    </edge>
    <edge id=":Duquesne_6th_13" function="internal">
        <lane id=":Duquesne_6th_13_0" index="0" speed="11.18" length="21.95" shape="-238.62,237.36 -236.24,230.87 -233.52,225.63 -231.02,221.29 -229.29,217.54"/>
    </edge>
    <edge id=":Duquesne_6th_14" function="internal">
        <lane id=":Duquesne_6th_14_0" index="0" speed="9.11" length="5.48" shape="-235.54,238.23 -233.32,233.22"/>
    </edge>
    <edge id=":Duquesne_6th_18" function="internal">
        <lane id=":Duquesne_6th_18_0" index="0" speed="9.11" length="14.65" shape="-233.32,233.22 -233.27,233.11 -229.94,230.13 -225.55,229.28 -220.11,230.56"/>
    </edge>
    <edge id=":Duquesne_7th_0" function="internal">
        <lane id=":Duquesne_7th_0_0" index="0" speed="6.27" length="9.04" shape="-64.48,298.71 -66.92,298.09 -68.89,298.45 -70.39,299.78 -71.41,302.08"/>
    </edge>
    <edge id=":Duquesne_7th_1" function="internal">
        <lane id=":Duquesne_7th_1_0" index="0" speed="11.18" length="20.93" shape="-64.48,298.71 -83.87,290.89"/>
        <lane id=":Duquesne_7th_1_1" index="1" speed="11.18" length="20.93" shape="-63.26,295.75 -82.70,287.91"/>
    </edge>
    <edge id=":Duquesne_7th_3" function="internal">
        <lane id=":Duquesne_7th_3_0" index="0" speed="9.74" length="5.02" shape="-63.26,295.75 -67.60,293.24"/>
    </edge>
    <edge id=":Duquesne_7th_15" function="internal">
        <lane id=":Duquesne_7th_15_0" index="0" speed="9.74" length="15.34" shape="-67.60,293.24 -68.15,292.92 -71.11,289.26 -72.12,284.77 -71.19,279.45"/>
    </edge>
    <edge id=":Duquesne_7th_4" function="internal">
        <lane id=":Duquesne_7th_4_0" index="0" speed="7.93" length="13.16" shape="-68.15,280.46 -68.39,283.14 -67.24,285.60 -64.72,287.83 -60.82,289.84"/>
    </edge>
    <edge id=":Duquesne_7th_5" function="internal">
        <lane id=":Duquesne_7th_5_0" index="0" speed="11.18" length="21.80" shape="-68.15,280.46 -68.95,284.48 -69.36,289.44 -69.98,295.31 -71.41,302.08"/>
        <lane id=":Duquesne_7th_5_1" index="1" speed="11.18" length="21.80" shape="-68.15,280.46 -74.49,301.21"/>
    </edge>
    <edge id=":Duquesne_7th_7" function="internal">
        <lane id=":Duquesne_7th_7_0" index="0" speed="8.97" length="7.22" shape="-68.15,280.46 -70.51,285.29 -71.89,286.52"/>
    </edge>
    <edge id=":Duquesne_7th_16" function="internal">
        <lane id=":Duquesne_7th_16_0" index="0" speed="8.97" length="11.65" shape="-71.89,286.52 -73.72,288.15 -77.78,289.02 -82.70,287.91"/>
    </edge>
    <edge id=":Duquesne_7th_8" function="internal">
        <lane id=":Duquesne_7th_8_0" index="0" speed="6.95" length="10.88" shape="-80.36,281.96 -77.02,282.88 -74.38,282.78 -72.44,281.63 -71.19,279.45"/>
    </edge>
    <edge id=":Duquesne_7th_9" function="internal">
        <lane id=":Duquesne_7th_9_0" index="0" speed="11.18" length="21.05" shape="-80.36,281.96 -60.82,289.84"/>
        <lane id=":Duquesne_7th_9_1" index="1" speed="11.18" length="21.05" shape="-81.53,284.93 -62.04,292.80"/>
    </edge>
    <edge id=":Duquesne_7th_11" function="internal">
        <lane id=":Duquesne_7th_11_0" index="0" speed="9.72" length="4.85" shape="-81.53,284.93 -77.34,287.39"/>
    </edge>
    <edge id=":Duquesne_7th_17" function="internal">
        <lane id=":Duquesne_7th_17_0" index="0" speed="9.72" length="14.94" shape="-77.34,287.39 -77.17,287.49 -74.54,291.06 -73.65,295.63 -74.49,301.21"/>
    </edge>
    <edge id=":Duquesne_7th_12" function="internal">
        <lane id=":Duquesne_7th_12_0" index="0" speed="7.13" length="10.21" shape="-80.65,299.48 -80.16,296.47 -80.53,294.03 -81.77,292.17 -83.87,290.89"/>
    </edge>
    <edge id=":Duquesne_7th_13" function="internal">
        <lane id=":Duquesne_7th_13_0" index="0" speed="11.18" length="22.20" shape="-80.65,299.48 -78.25,292.96 -75.50,287.64 -72.95,283.23 -71.19,279.45"/>
    </edge>
    <edge id=":Duquesne_7th_14" function="internal">
        <lane id=":Duquesne_7th_14_0" index="0" speed="9.09" length="5.54" shape="-77.57,300.35 -75.32,295.28"/>
    </edge>
    <edge id=":Duquesne_7th_18" function="internal">
        <lane id=":Duquesne_7th_18_0" index="0" speed="9.09" length="14.73" shape="-75.32,295.28 -75.28,295.18 -71.93,292.20 -67.51,291.41 -62.04,292.80"/>
    </edge>
    <edge id=":Duquesne_9th_0" function="internal">
        <lane id=":Duquesne_9th_0_0" index="0" speed="6.27" length="9.04" shape="90.06,363.11 87.65,362.37 85.66,362.63 84.10,363.88 82.96,366.13"/>
    </edge>
    <edge id=":Duquesne_9th_1" function="internal">
        <lane id=":Duquesne_9th_1_0" index="0" speed="11.18" length="21.83" shape="90.06,363.11 70.17,354.31"/>
        <lane id=":Duquesne_9th_1_1" index="1" speed="11.18" length="21.83" shape="91.43,360.22 71.39,351.35"/>
    </edge>
    <edge id=":Duquesne_9th_3" function="internal">
        <lane id=":Duquesne_9th_3_0" index="0" speed="9.96" length="4.48" shape="91.43,360.22 87.67,357.78"/>
    </edge>
    <edge id=":Duquesne_9th_16" function="internal">
        <lane id=":Duquesne_9th_16_0" index="0" speed="9.96" length="16.17" shape="87.67,357.78 86.68,357.14 83.86,353.29 82.96,348.66 83.98,343.25"/>
    </edge>
    <edge id=":Duquesne_9th_4" function="internal">
        <lane id=":Duquesne_9th_4_0" index="0" speed="7.46" length="11.15" shape="90.04,345.32 89.50,348.20 90.01,350.68 91.56,352.76 94.16,354.43"/>
    </edge>
    <edge id=":Duquesne_9th_5" function="internal">
        <lane id=":Duquesne_9th_5_0" index="0" speed="11.18" length="21.98" shape="90.04,345.32 82.96,366.13"/>
        <lane id=":Duquesne_9th_5_1" index="1" speed="11.18" length="21.98" shape="87.01,344.28 79.93,365.10"/>
    </edge>
    <edge id=":Duquesne_9th_7" function="internal">
        <lane id=":Duquesne_9th_7_0" index="0" speed="9.16" length="4.94" shape="87.01,344.28 84.76,348.68"/>
    </edge>
    <edge id=":Duquesne_9th_17" function="internal">
        <lane id=":Duquesne_9th_17_0" index="0" speed="9.16" length="14.90" shape="84.76,348.68 84.52,349.17 81.08,351.97 76.71,352.70 71.39,351.35"/>
    </edge>
    <edge id=":Duquesne_9th_8" function="internal">
        <lane id=":Duquesne_9th_8_0" index="0" speed="6.38" length="9.04" shape="73.84,345.44 76.26,346.05 78.25,345.72 79.82,344.44 80.95,342.22"/>
    </edge>
    <edge id=":Duquesne_9th_9" function="internal">
        <lane id=":Duquesne_9th_9_0" index="0" speed="11.18" length="22.14" shape="73.84,345.44 94.16,354.43"/>
        <lane id=":Duquesne_9th_9_1" index="1" speed="11.18" length="22.14" shape="72.62,348.39 92.79,357.33"/>
    </edge>
    <edge id=":Duquesne_9th_11" function="internal">
        <lane id=":Duquesne_9th_11_0" index="0" speed="9.75" length="5.50" shape="72.62,348.39 77.34,351.20"/>
    </edge>
    <edge id=":Duquesne_9th_18" function="internal">
        <lane id=":Duquesne_9th_18_0" index="0" speed="9.75" length="15.02" shape="77.34,351.20 80.13,354.92 81.00,359.55 79.93,365.10"/>
    </edge>
    <edge id=":Duquesne_9th_12" function="internal">
        <lane id=":Duquesne_9th_12_0" index="0" speed="7.18" length="10.67" shape="73.87,363.05 74.44,360.13 74.02,357.70 72.59,355.76 70.17,354.31"/>
    </edge>
    <edge id=":Duquesne_9th_13" function="internal">
        <lane id=":Duquesne_9th_13_0" index="0" speed="11.18" length="22.00" shape="73.87,363.05 80.95,342.22"/>
        <lane id=":Duquesne_9th_13_1" index="1" speed="11.18" length="22.00" shape="76.90,364.08 83.98,343.25"/>
    </edge>
    <edge id=":Duquesne_9th_15" function="internal">
        <lane id=":Duquesne_9th_15_0" index="0" speed="9.09" length="5.01" shape="76.90,364.08 79.17,359.61"/>
    </edge>
    <edge id=":Duquesne_9th_19" function="internal">
        <lane id=":Duquesne_9th_19_0" index="0" speed="9.09" length="15.24" shape="79.17,359.61 79.45,359.05 82.95,356.24 87.40,355.67 92.79,357.33"/>
    </edge>
    <edge id=":Duquesne_Stanwix_0" function="internal">
        <lane id=":Duquesne_Stanwix_0_0" index="0" speed="11.18" length="20.73" shape="-388.86,177.93 -408.45,171.16"/>
        <lane id=":Duquesne_Stanwix_0_1" index="1" speed="11.18" length="20.73" shape="-387.81,174.91 -407.42,168.13"/>
    </edge>
    <edge id=":Duquesne_Stanwix_2" function="internal">
        <lane id=":Duquesne_Stanwix_2_0" index="0" speed="9.32" length="4.84" shape="-387.81,174.91 -392.11,172.67"/>
    </edge>
    <edge id=":Duquesne_Stanwix_9" function="internal">
        <lane id=":Duquesne_Stanwix_9_0" index="0" speed="9.32" length="14.52" shape="-392.11,172.67 -392.47,172.48 -395.27,169.11 -396.19,164.81 -395.23,159.57"/>
    </edge>
    <edge id=":Duquesne_Stanwix_3" function="internal">
        <lane id=":Duquesne_Stanwix_3_0" index="0" speed="6.59" length="9.16" shape="-389.16,161.58 -389.62,164.08 -389.19,166.12 -387.89,167.72 -385.70,168.86"/>
        <lane id=":Duquesne_Stanwix_3_1" index="1" speed="8.07" length="14.26" shape="-392.19,160.57 -392.90,164.44 -392.23,167.62 -390.18,170.10 -386.75,171.89"/>
    </edge>
    <edge id=":Duquesne_Stanwix_5" function="internal">
        <lane id=":Duquesne_Stanwix_5_0" index="0" speed="9.24" length="19.42" shape="-392.19,160.57 -394.57,165.34 -397.90,168.19 -402.18,169.12 -407.42,168.13"/>
    </edge>
    <edge id=":Duquesne_Stanwix_6" function="internal">
        <lane id=":Duquesne_Stanwix_6_0" index="0" speed="6.49" length="9.03" shape="-405.35,162.08 -402.91,162.54 -400.92,162.11 -399.37,160.78 -398.27,158.56"/>
    </edge>
    <edge id=":Duquesne_Stanwix_7" function="internal">
        <lane id=":Duquesne_Stanwix_7_0" index="0" speed="11.18" length="20.78" shape="-405.35,162.08 -385.70,168.86"/>
        <lane id=":Duquesne_Stanwix_7_1" index="1" speed="11.18" length="20.78" shape="-406.38,165.11 -386.75,171.89"/>
    </edge>
    <edge id=":Fifth_Grant_0" function="internal">
        <lane id=":Fifth_Grant_0_0" index="0" speed="6.54" length="9.16" shape="269.91,-280.27 268.50,-282.38 266.76,-283.52 264.71,-283.71 262.35,-282.94"/>
    </edge>
    <edge id=":Fifth_Grant_1" function="internal">
        <lane id=":Fifth_Grant_1_0" index="0" speed="11.18" length="14.59" shape="269.91,-280.27 263.42,-293.31"/>
        <lane id=":Fifth_Grant_1_1" index="1" speed="11.18" length="14.59" shape="272.79,-281.68 266.27,-294.76"/>
    </edge>
    <edge id=":Fifth_Grant_3" function="internal">
        <lane id=":Fifth_Grant_3_0" index="0" speed="6.45" length="9.03" shape="281.21,-291.89 279.11,-290.55 277.97,-288.87 277.78,-286.84 278.54,-284.48"/>
    </edge>
    <edge id=":Fifth_Grant_4" function="internal">
        <lane id=":Fifth_Grant_4_0" index="0" speed="11.18" length="20.92" shape="281.21,-291.89 262.35,-282.94"/>
        <lane id=":Fifth_Grant_4_1" index="1" speed="11.18" length="20.92" shape="279.88,-294.80 260.93,-285.81"/>
    </edge>
    <edge id=":Fifth_Grant_6" function="internal">
        <lane id=":Fifth_Grant_6_0" index="0" speed="8.31" length="14.86" shape="279.88,-294.80 274.88,-292.91 270.95,-292.27 268.08,-292.89 266.27,-294.76"/>
    </edge>
    <edge id=":Fifth_Grant_7" function="internal">
        <lane id=":Fifth_Grant_7_0" index="0" speed="11.18" length="14.70" shape="271.98,-297.66 278.54,-284.48"/>
        <lane id=":Fifth_Grant_7_1" index="1" speed="11.18" length="14.70" shape="269.13,-296.21 275.67,-283.08"/>
    </edge>
    <edge id=":Fifth_Grant_9" function="internal">
        <lane id=":Fifth_Grant_9_0" index="0" speed="8.08" length="2.42" shape="269.13,-296.21 269.55,-293.83"/>
    </edge>
    <edge id=":Fifth_Grant_10" function="internal">
        <lane id=":Fifth_Grant_10_0" index="0" speed="8.08" length="12.19" shape="269.55,-293.83 269.58,-293.66 268.37,-291.07 265.49,-288.46 260.93,-285.81"/>
    </edge>
    <edge id=":Fifth_Market_0" function="internal">
        <lane id=":Fifth_Market_0_0" index="0" speed="6.21" length="9.05" shape="-177.49,-60.71 -178.89,-62.82 -180.59,-63.86 -182.58,-63.83 -184.86,-62.73"/>
    </edge>
    <edge id=":Fifth_Market_1" function="internal">
        <lane id=":Fifth_Market_1_0" index="0" speed="11.18" length="11.49" shape="-177.49,-60.71 -182.42,-71.09"/>
    </edge>
    <edge id=":Fifth_Market_2" function="internal">
        <lane id=":Fifth_Market_2_0" index="0" speed="11.18" length="11.48" shape="-174.96,-68.52 -177.81,-67.06 -180.03,-65.83 -182.19,-64.50 -184.86,-62.73"/>
    </edge>
    <edge id=":Fifth_Market_3" function="internal">
        <lane id=":Fifth_Market_3_0" index="0" speed="6.46" length="9.03" shape="-174.96,-68.52 -177.32,-67.73 -179.35,-67.90 -181.05,-69.02 -182.42,-71.09"/>
    </edge>
    <edge id=":Fifth_Smithfield_0" function="internal">
        <lane id=":Fifth_Smithfield_0_0" index="0" speed="6.45" length="9.03" shape="122.28,-215.64 120.20,-214.28 119.07,-212.58 118.90,-210.56 119.69,-208.20"/>
    </edge>
    <edge id=":Fifth_Smithfield_1" function="internal">
        <lane id=":Fifth_Smithfield_1_0" index="0" speed="11.18" length="14.64" shape="120.92,-218.53 116.82,-216.33 113.93,-214.33 111.44,-212.48 108.55,-210.75"/>
    </edge>
    <edge id=":Fifth_Smithfield_2" function="internal">
        <lane id=":Fifth_Smithfield_2_0" index="0" speed="11.18" length="14.35" shape="113.16,-221.01 119.69,-208.20"/>
        <lane id=":Fifth_Smithfield_2_1" index="1" speed="11.18" length="14.35" shape="110.32,-219.53 116.83,-206.77"/>
    </edge>
    <edge id=":Fifth_Smithfield_4" function="internal">
        <lane id=":Fifth_Smithfield_4_0" index="0" speed="6.84" length="10.20" shape="110.32,-219.53 111.43,-216.64 111.50,-214.21 110.54,-212.25 108.55,-210.75"/>
    </edge>
    <edge id=":Fifth_WmPenn_0" function="internal">
        <lane id=":Fifth_WmPenn_0_0" index="0" speed="6.72" length="9.25" shape="193.99,-243.01 192.50,-245.00 190.69,-246.08 188.58,-246.25 186.16,-245.50"/>
    </edge>
    <edge id=":Fifth_WmPenn_1" function="internal">
        <lane id=":Fifth_WmPenn_1_0" index="0" speed="11.18" length="14.29" shape="193.99,-243.01 187.09,-255.50"/>
        <lane id=":Fifth_WmPenn_1_1" index="1" speed="11.18" length="14.29" shape="196.80,-244.54 189.89,-257.06"/>
    </edge>
    <edge id=":Fifth_WmPenn_3" function="internal">
        <lane id=":Fifth_WmPenn_3_0" index="0" speed="11.18" length="14.29" shape="199.07,-251.70 186.16,-245.50"/>
        <lane id=":Fifth_WmPenn_3_1" index="1" speed="11.18" length="14.29" shape="197.65,-254.57 184.80,-248.40"/>
    </edge>
    <edge id=":Fifth_WmPenn_5" function="internal">
        <lane id=":Fifth_WmPenn_5_0" index="0" speed="6.68" length="9.20" shape="197.65,-254.57 195.29,-253.81 193.21,-253.96 191.41,-255.05 189.89,-257.06"/>
    </edge>
    <edge id=":Fifth_Wood_0" function="internal">
        <lane id=":Fifth_Wood_0_0" index="0" speed="6.47" length="9.03" shape="-32.99,-133.22 -34.37,-135.28 -36.08,-136.39 -38.11,-136.55 -40.46,-135.77"/>
    </edge>
    <edge id=":Fifth_Wood_1" function="internal">
        <lane id=":Fifth_Wood_1_0" index="0" speed="11.18" length="11.23" shape="-32.99,-133.22 -37.96,-143.29"/>
    </edge>
    <edge id=":Fifth_Wood_2" function="internal">
        <lane id=":Fifth_Wood_2_0" index="0" speed="6.58" length="9.14" shape="-27.57,-142.24 -29.60,-140.82 -30.71,-139.07 -30.87,-137.00 -30.11,-134.60"/>
    </edge>
    <edge id=":Fifth_Wood_3" function="internal">
        <lane id=":Fifth_Wood_3_0" index="0" speed="11.18" length="14.42" shape="-27.57,-142.24 -40.46,-135.77"/>
    </edge>
    <edge id=":Fifth_Wood_4" function="internal">
        <lane id=":Fifth_Wood_4_0" index="0" speed="7.33" length="11.74" shape="-27.57,-142.24 -31.17,-140.82 -34.10,-140.52 -36.36,-141.34 -37.96,-143.29"/>
    </edge>
    <edge id=":Fifth_Wood_5" function="internal">
        <lane id=":Fifth_Wood_5_0" index="0" speed="11.18" length="11.29" shape="-35.10,-144.73 -30.11,-134.60"/>
    </edge>
    <edge id=":Fifth_Wood_6" function="internal">
        <lane id=":Fifth_Wood_6_0" index="0" speed="7.32" length="2.63" shape="-35.10,-144.73 -34.49,-142.29 -34.52,-142.18"/>
    </edge>
    <edge id=":Fifth_Wood_7" function="internal">
        <lane id=":Fifth_Wood_7_0" index="0" speed="7.32" length="9.12" shape="-34.52,-142.18 -35.18,-139.98 -37.17,-137.81 -40.46,-135.77"/>
    </edge>
    <edge id=":Liberty_6th_0" function="internal">
        <lane id=":Liberty_6th_0_0" index="0" speed="6.58" length="9.11" shape="-146.79,-0.22 -149.22,-0.65 -151.23,-0.19 -152.81,1.15 -153.96,3.38"/>
    </edge>
    <edge id=":Liberty_6th_1" function="internal">
        <lane id=":Liberty_6th_1_0" index="0" speed="11.18" length="19.51" shape="-146.79,-0.22 -165.30,-6.42"/>
        <lane id=":Liberty_6th_1_1" index="1" speed="11.18" length="19.51" shape="-145.78,-3.26 -164.28,-9.46"/>
    </edge>
    <edge id=":Liberty_6th_3" function="internal">
        <lane id=":Liberty_6th_3_0" index="0" speed="11.18" length="3.13" shape="-145.78,-3.26 -148.44,-4.90"/>
    </edge>
    <edge id=":Liberty_6th_11" function="internal">
        <lane id=":Liberty_6th_11_0" index="0" speed="11.18" length="18.12" shape="-148.44,-4.90 -148.53,-4.96 -151.52,-8.33 -154.74,-13.36 -158.20,-20.06"/>
    </edge>
    <edge id=":Liberty_6th_4" function="internal">
        <lane id=":Liberty_6th_4_0" index="0" speed="5.48" length="9.69" shape="-162.23,-15.52 -159.21,-14.87 -157.54,-15.41 -157.20,-17.14 -158.20,-20.06"/>
    </edge>
    <edge id=":Liberty_6th_5" function="internal">
        <lane id=":Liberty_6th_5_0" index="0" speed="11.18" length="19.48" shape="-162.23,-15.52 -143.77,-9.33"/>
        <lane id=":Liberty_6th_5_1" index="1" speed="11.18" length="19.48" shape="-163.25,-12.49 -144.78,-6.29"/>
    </edge>
    <edge id=":Liberty_6th_7" function="internal">
        <lane id=":Liberty_6th_7_0" index="0" speed="9.58" length="5.69" shape="-163.25,-12.49 -158.12,-10.02"/>
    </edge>
    <edge id=":Liberty_6th_12" function="internal">
        <lane id=":Liberty_6th_12_0" index="0" speed="9.58" length="15.30" shape="-158.12,-10.02 -157.68,-9.81 -154.28,-6.28 -153.04,-1.88 -153.96,3.38"/>
    </edge>
    <edge id=":Liberty_6th_8" function="internal">
        <lane id=":Liberty_6th_8_0" index="0" speed="7.76" length="13.42" shape="-156.98,2.32 -156.80,-0.22 -158.13,-2.52 -160.96,-4.59 -165.30,-6.42"/>
    </edge>
    <edge id=":Liberty_6th_9" function="internal">
        <lane id=":Liberty_6th_9_0" index="0" speed="11.18" length="22.66" shape="-156.98,2.32 -156.17,-2.53 -156.16,-8.94 -156.87,-15.32 -158.20,-20.06"/>
    </edge>
    <edge id=":Liberty_6th_10" function="internal">
        <lane id=":Liberty_6th_10_0" index="0" speed="8.73" length="16.83" shape="-156.98,2.32 -154.72,-2.47 -151.93,-5.50 -148.62,-6.77 -144.78,-6.29"/>
    </edge>
    <edge id=":Liberty_7th_0" function="internal">
        <lane id=":Liberty_7th_0_0" index="0" speed="7.38" length="12.63" shape="11.77,52.49 7.53,51.39 4.31,51.40 2.08,52.51 0.85,54.74"/>
    </edge>
    <edge id=":Liberty_7th_1" function="internal">
        <lane id=":Liberty_7th_1_0" index="0" speed="11.18" length="18.76" shape="11.77,52.49 -5.96,46.42"/>
        <lane id=":Liberty_7th_1_1" index="1" speed="11.18" length="18.76" shape="12.82,49.47 -4.95,43.38"/>
    </edge>
    <edge id=":Liberty_7th_3" function="internal">
        <lane id=":Liberty_7th_3_0" index="0" speed="8.13" length="4.73" shape="12.82,49.47 8.62,47.28"/>
    </edge>
    <edge id=":Liberty_7th_14" function="internal">
        <lane id=":Liberty_7th_14_0" index="0" speed="8.13" length="16.48" shape="8.62,47.28 7.46,46.67 5.52,43.22 7.01,39.12 11.92,34.35"/>
    </edge>
    <edge id=":Liberty_7th_4" function="internal">
        <lane id=":Liberty_7th_4_0" index="0" speed="5.61" length="9.31" shape="13.87,36.89 11.87,38.89 11.38,40.64 12.40,42.15 14.93,43.42"/>
    </edge>
    <edge id=":Liberty_7th_5" function="internal">
        <lane id=":Liberty_7th_5_0" index="0" speed="11.18" length="22.28" shape="13.87,36.89 10.34,40.28 6.35,45.14 2.86,50.33 0.85,54.74"/>
    </edge>
    <edge id=":Liberty_7th_6" function="internal">
        <lane id=":Liberty_7th_6_0" index="0" speed="11.18" length="3.79" shape="13.87,36.89 10.74,39.02"/>
    </edge>
    <edge id=":Liberty_7th_15" function="internal">
        <lane id=":Liberty_7th_15_0" index="0" speed="11.18" length="16.83" shape="10.74,39.02 8.36,40.63 3.38,42.96 -1.05,43.88 -4.95,43.38"/>
    </edge>
    <edge id=":Liberty_7th_7" function="internal">
        <lane id=":Liberty_7th_7_0" index="0" speed="11.18" length="15.79" shape="-2.94,37.31 0.88,38.08 4.63,37.84 8.31,36.60 11.92,34.35"/>
    </edge>
    <edge id=":Liberty_7th_8" function="internal">
        <lane id=":Liberty_7th_8_0" index="0" speed="11.18" length="18.86" shape="-2.94,37.31 14.93,43.42"/>
        <lane id=":Liberty_7th_8_1" index="1" speed="11.18" length="18.86" shape="-3.95,40.35 13.87,46.44"/>
    </edge>
    <edge id=":Liberty_7th_10" function="internal">
        <lane id=":Liberty_7th_10_0" index="0" speed="8.90" length="3.59" shape="-3.95,40.35 -0.84,42.14"/>
    </edge>
    <edge id=":Liberty_7th_16" function="internal">
        <lane id=":Liberty_7th_16_0" index="0" speed="8.90" length="13.32" shape="-0.84,42.14 -0.69,42.22 1.19,45.25 1.71,49.42 0.85,54.74"/>
    </edge>
    <edge id=":Liberty_7th_11" function="internal">
        <lane id=":Liberty_7th_11_0" index="0" speed="6.78" length="9.42" shape="-2.24,53.93 -1.91,51.29 -2.42,49.16 -3.77,47.54 -5.96,46.42"/>
    </edge>
    <edge id=":Liberty_7th_12" function="internal">
        <lane id=":Liberty_7th_12_0" index="0" speed="11.18" length="24.34" shape="-2.24,53.93 -0.06,49.26 3.83,43.47 8.21,38.02 11.92,34.35"/>
    </edge>
    <edge id=":Liberty_7th_13" function="internal">
        <lane id=":Liberty_7th_13_0" index="0" speed="9.28" length="7.70" shape="-2.24,53.93 -0.06,48.96 1.67,47.48"/>
    </edge>
    <edge id=":Liberty_7th_17" function="internal">
        <lane id=":Liberty_7th_17_0" index="0" speed="9.28" length="12.93" shape="1.67,47.48 3.35,46.05 8.00,45.21 13.87,46.44"/>
    </edge>
    <edge id=":Liberty_9th_0" function="internal">
        <lane id=":Liberty_9th_0_0" index="0" speed="6.62" length="9.20" shape="177.27,109.70 174.83,109.29 172.82,109.78 171.23,111.16 170.06,113.43"/>
    </edge>
    <edge id=":Liberty_9th_1" function="internal">
        <lane id=":Liberty_9th_1_0" index="0" speed="11.18" length="20.73" shape="177.27,109.70 157.57,103.12"/>
        <lane id=":Liberty_9th_1_1" index="1" speed="11.18" length="20.73" shape="178.25,106.65 158.62,100.10"/>
    </edge>
    <edge id=":Liberty_9th_3" function="internal">
        <lane id=":Liberty_9th_3_0" index="0" speed="11.18" length="20.58" shape="160.71,94.05 180.20,100.56"/>
        <lane id=":Liberty_9th_3_1" index="1" speed="11.18" length="20.58" shape="159.67,97.07 179.22,103.61"/>
    </edge>
    <edge id=":Liberty_9th_5" function="internal">
        <lane id=":Liberty_9th_5_0" index="0" speed="9.25" length="4.66" shape="159.67,97.07 163.81,99.20"/>
    </edge>
    <edge id=":Liberty_9th_8" function="internal">
        <lane id=":Liberty_9th_8_0" index="0" speed="9.25" length="14.74" shape="163.81,99.20 164.39,99.51 167.20,102.87 168.08,107.16 167.04,112.37"/>
    </edge>
    <edge id=":Liberty_9th_6" function="internal">
        <lane id=":Liberty_9th_6_0" index="0" speed="6.50" length="9.03" shape="161.01,110.25 161.49,107.82 161.08,105.82 159.77,104.25 157.57,103.12"/>
    </edge>
    <edge id=":Liberty_9th_7" function="internal">
        <lane id=":Liberty_9th_7_0" index="0" speed="9.34" length="19.31" shape="164.02,111.31 166.47,106.59 169.82,103.73 174.07,102.74 179.22,103.61"/>
    </edge>
    <edge id=":Liberty_Fifth_0" function="internal">
        <lane id=":Liberty_Fifth_0_0" index="0" speed="7.64" length="12.54" shape="-220.20,-24.96 -224.25,-25.95 -227.43,-25.87 -229.74,-24.74 -231.18,-22.55"/>
    </edge>
    <edge id=":Liberty_Fifth_1" function="internal">
        <lane id=":Liberty_Fifth_1_0" index="0" speed="11.18" length="18.35" shape="-220.20,-24.96 -237.61,-30.71"/>
        <lane id=":Liberty_Fifth_1_1" index="1" speed="11.18" length="18.35" shape="-219.18,-28.00 -236.63,-33.76"/>
    </edge>
    <edge id=":Liberty_Fifth_3" function="internal">
        <lane id=":Liberty_Fifth_3_0" index="0" speed="5.55" length="9.42" shape="-217.99,-40.42 -220.18,-38.50 -220.78,-36.81 -219.76,-35.32 -217.13,-34.06"/>
    </edge>
    <edge id=":Liberty_Fifth_4" function="internal">
        <lane id=":Liberty_Fifth_4_0" index="0" speed="11.18" length="22.38" shape="-217.99,-40.42 -221.55,-37.11 -225.49,-32.19 -228.97,-26.92 -231.18,-22.55"/>
    </edge>
    <edge id=":Liberty_Fifth_5" function="internal">
        <lane id=":Liberty_Fifth_5_0" index="0" speed="11.18" length="20.30" shape="-217.99,-40.42 -223.92,-36.79 -229.00,-34.48 -233.24,-33.47 -236.63,-33.76"/>
    </edge>
    <edge id=":Liberty_Fifth_6" function="internal">
        <lane id=":Liberty_Fifth_6_0" index="0" speed="11.18" length="18.46" shape="-234.68,-39.86 -217.13,-34.06"/>
        <lane id=":Liberty_Fifth_6_1" index="1" speed="11.18" length="18.46" shape="-235.66,-36.81 -218.16,-31.03"/>
    </edge>
    <edge id=":Liberty_Fifth_8" function="internal">
        <lane id=":Liberty_Fifth_8_0" index="0" speed="8.59" length="3.87" shape="-235.66,-36.81 -232.26,-34.96"/>
    </edge>
    <edge id=":Liberty_Fifth_11" function="internal">
        <lane id=":Liberty_Fifth_11_0" index="0" speed="8.59" length="13.25" shape="-232.26,-34.96 -232.10,-34.87 -230.17,-31.85 -229.86,-27.74 -231.18,-22.55"/>
    </edge>
    <edge id=":Liberty_Fifth_9" function="internal">
        <lane id=":Liberty_Fifth_9_0" index="0" speed="6.41" length="9.04" shape="-234.18,-23.66 -233.65,-26.10 -234.05,-28.09 -235.37,-29.63 -237.61,-30.71"/>
    </edge>
    <edge id=":Liberty_Fifth_10" function="internal">
        <lane id=":Liberty_Fifth_10_0" index="0" speed="9.50" length="6.75" shape="-234.18,-23.66 -231.60,-28.38 -230.52,-29.23"/>
    </edge>
    <edge id=":Liberty_Fifth_12" function="internal">
        <lane id=":Liberty_Fifth_12_0" index="0" speed="9.50" length="13.23" shape="-230.52,-29.23 -228.06,-31.18 -223.58,-32.06 -218.16,-31.03"/>
    </edge>
    <edge id=":Liberty_SeventhAve_0" function="internal">
        <lane id=":Liberty_SeventhAve_0_0" index="0" speed="11.18" length="24.69" shape="240.35,130.34 216.98,122.47"/>
        <lane id=":Liberty_SeventhAve_0_1" index="1" speed="11.18" length="24.69" shape="241.39,127.32 217.96,119.42"/>
    </edge>
    <edge id=":Liberty_SeventhAve_2" function="internal">
        <lane id=":Liberty_SeventhAve_2_0" index="0" speed="8.26" length="3.09" shape="241.39,127.32 238.77,125.67"/>
    </edge>
    <edge id=":Liberty_SeventhAve_8" function="internal">
        <lane id=":Liberty_SeventhAve_8_0" index="0" speed="8.26" length="20.29" shape="238.77,125.67 235.94,123.89 233.75,119.11 234.93,113.99 239.57,109.53"/>
    </edge>
    <edge id=":Liberty_SeventhAve_3" function="internal">
        <lane id=":Liberty_SeventhAve_3_0" index="0" speed="5.51" length="9.53" shape="242.83,115.04 240.46,116.85 239.77,118.50 240.78,119.97 243.46,121.26"/>
    </edge>
    <edge id=":Liberty_SeventhAve_4" function="internal">
        <lane id=":Liberty_SeventhAve_4_0" index="0" speed="11.18" length="24.85" shape="241.20,112.28 233.75,116.28 227.39,118.80 222.13,119.84 217.96,119.42"/>
    </edge>
    <edge id=":Liberty_SeventhAve_5" function="internal">
        <lane id=":Liberty_SeventhAve_5_0" index="0" speed="11.18" length="19.51" shape="219.92,113.33 222.73,113.46 226.67,112.41 231.75,110.18 237.95,106.77"/>
    </edge>
    <edge id=":Liberty_SeventhAve_6" function="internal">
        <lane id=":Liberty_SeventhAve_6_0" index="0" speed="11.18" length="24.81" shape="219.92,113.33 243.46,121.26"/>
        <lane id=":Liberty_SeventhAve_6_1" index="1" speed="11.18" length="24.81" shape="218.94,116.37 242.43,124.29"/>
    </edge>
    <edge id=":Liberty_Smithfield_0" function="internal">
        <lane id=":Liberty_Smithfield_0_0" index="0" speed="11.18" length="12.09" shape="290.21,147.46 278.79,143.54"/>
        <lane id=":Liberty_Smithfield_0_1" index="1" speed="11.18" length="12.09" shape="291.29,144.44 279.83,140.51"/>
    </edge>
    <edge id=":Liberty_Smithfield_2" function="internal">
        <lane id=":Liberty_Smithfield_2_0" index="0" speed="10.64" length="10.41" shape="287.64,129.94 289.35,133.36 290.89,135.91 292.26,137.59 293.44,138.42"/>
        <lane id=":Liberty_Smithfield_2_1" index="1" speed="11.18" length="12.90" shape="284.74,131.30 286.78,135.27 288.73,138.28 290.59,140.34 292.36,141.43"/>
    </edge>
    <edge id=":Liberty_Smithfield_4" function="internal">
        <lane id=":Liberty_Smithfield_4_0" index="0" speed="6.89" length="16.28" shape="284.74,131.30 286.72,136.75 286.56,140.10 284.26,141.36 279.83,140.51"/>
    </edge>
    <edge id=":Liberty_Smithfield_5" function="internal">
        <lane id=":Liberty_Smithfield_5_0" index="0" speed="11.18" length="12.17" shape="281.91,134.46 293.44,138.42"/>
        <lane id=":Liberty_Smithfield_5_1" index="1" speed="11.18" length="12.17" shape="280.87,137.49 292.36,141.43"/>
    </edge>
    <edge id=":Liberty_Stanwix_0" function="internal">
        <lane id=":Liberty_Stanwix_0_0" index="0" speed="6.31" length="9.04" shape="-319.95,-57.06 -322.43,-57.48 -324.37,-56.97 -325.78,-55.55 -326.67,-53.19"/>
    </edge>
    <edge id=":Liberty_Stanwix_1" function="internal">
        <lane id=":Liberty_Stanwix_1_0" index="0" speed="11.18" length="25.88" shape="-319.95,-57.06 -326.48,-58.97 -332.32,-60.29 -338.22,-61.26 -344.98,-62.14"/>
        <lane id=":Liberty_Stanwix_1_1" index="1" speed="11.18" length="25.88" shape="-318.98,-60.11 -325.60,-62.04 -331.63,-63.40 -337.74,-64.42 -344.59,-65.32"/>
    </edge>
    <edge id=":Liberty_Stanwix_3" function="internal">
        <lane id=":Liberty_Stanwix_3_0" index="0" speed="11.18" length="4.59" shape="-318.98,-60.11 -323.14,-62.06"/>
    </edge>
    <edge id=":Liberty_Stanwix_16" function="internal">
        <lane id=":Liberty_Stanwix_16_0" index="0" speed="11.18" length="21.78" shape="-323.14,-62.06 -324.29,-62.60 -329.06,-66.48 -333.28,-71.75 -336.95,-78.41"/>
    </edge>
    <edge id=":Liberty_Stanwix_4" function="internal">
        <lane id=":Liberty_Stanwix_4_0" index="0" speed="11.18" length="21.08" shape="-331.14,-81.09 -328.15,-75.60 -324.80,-71.29 -321.10,-68.16 -317.03,-66.21"/>
    </edge>
    <edge id=":Liberty_Stanwix_5" function="internal">
        <lane id=":Liberty_Stanwix_5_0" index="0" speed="11.18" length="27.75" shape="-331.14,-81.09 -328.37,-74.28 -326.53,-67.40 -325.88,-60.40 -326.67,-53.19"/>
        <lane id=":Liberty_Stanwix_5_1" index="1" speed="11.18" length="27.75" shape="-334.05,-79.75 -331.31,-73.25 -329.55,-67.07 -328.97,-60.76 -329.79,-53.88"/>
    </edge>
    <edge id=":Liberty_Stanwix_7" function="internal">
        <lane id=":Liberty_Stanwix_7_0" index="0" speed="8.81" length="6.45" shape="-334.05,-79.75 -332.13,-73.60"/>
    </edge>
    <edge id=":Liberty_Stanwix_17" function="internal">
        <lane id=":Liberty_Stanwix_17_0" index="0" speed="8.81" length="18.35" shape="-332.13,-73.60 -331.82,-72.59 -332.83,-67.80 -337.09,-65.37 -344.59,-65.32"/>
    </edge>
    <edge id=":Liberty_Stanwix_8" function="internal">
        <lane id=":Liberty_Stanwix_8_0" index="0" speed="5.64" length="9.28" shape="-343.80,-71.67 -340.99,-71.69 -339.40,-72.60 -339.02,-74.39 -339.86,-77.07"/>
    </edge>
    <edge id=":Liberty_Stanwix_9" function="internal">
        <lane id=":Liberty_Stanwix_9_0" index="0" speed="11.18" length="27.07" shape="-343.80,-71.67 -336.77,-70.73 -330.26,-69.62 -323.83,-68.17 -317.03,-66.21"/>
        <lane id=":Liberty_Stanwix_9_1" index="1" speed="11.18" length="27.07" shape="-344.19,-68.50 -337.25,-67.57 -330.95,-66.51 -324.72,-65.11 -318.00,-63.16"/>
    </edge>
    <edge id=":Liberty_Stanwix_11" function="internal">
        <lane id=":Liberty_Stanwix_11_0" index="0" speed="9.88" length="7.24" shape="-344.19,-68.50 -337.14,-66.85"/>
    </edge>
    <edge id=":Liberty_Stanwix_18" function="internal">
        <lane id=":Liberty_Stanwix_18_0" index="0" speed="9.88" length="16.49" shape="-337.14,-66.85 -336.87,-66.79 -332.03,-63.78 -329.67,-59.48 -329.79,-53.88"/>
    </edge>
    <edge id=":Liberty_Stanwix_12" function="internal">
        <lane id=":Liberty_Stanwix_12_0" index="0" speed="7.40" length="12.81" shape="-336.04,-55.24 -336.14,-57.79 -337.66,-59.79 -340.61,-61.24 -344.98,-62.14"/>
    </edge>
    <edge id=":Liberty_Stanwix_13" function="internal">
        <lane id=":Liberty_Stanwix_13_0" index="0" speed="11.18" length="23.75" shape="-336.04,-55.24 -335.15,-61.50 -335.58,-66.41 -337.19,-71.20 -339.86,-77.07"/>
        <lane id=":Liberty_Stanwix_13_1" index="1" speed="11.18" length="23.75" shape="-332.92,-54.56 -332.06,-61.13 -332.56,-66.74 -334.25,-72.23 -336.95,-78.41"/>
    </edge>
    <edge id=":Liberty_Stanwix_15" function="internal">
        <lane id=":Liberty_Stanwix_15_0" index="0" speed="9.12" length="3.00" shape="-332.92,-54.56 -331.87,-57.37"/>
    </edge>
    <edge id=":Liberty_Stanwix_19" function="internal">
        <lane id=":Liberty_Stanwix_19_0" index="0" speed="9.12" length="17.09" shape="-331.87,-57.37 -330.96,-59.78 -327.82,-62.96 -323.50,-64.09 -318.00,-63.16"/>
    </edge>
    <edge id=":Liberty_Wood_0" function="internal">
        <lane id=":Liberty_Wood_0_0" index="0" speed="11.18" length="17.27" shape="68.28,72.18 51.97,66.50"/>
        <lane id=":Liberty_Wood_0_1" index="1" speed="11.18" length="17.27" shape="69.33,69.15 53.03,63.48"/>
    </edge>
    <edge id=":Liberty_Wood_2" function="internal">
        <lane id=":Liberty_Wood_2_0" index="0" speed="11.18" length="3.19" shape="69.33,69.15 66.63,67.45"/>
    </edge>
    <edge id=":Liberty_Wood_8" function="internal">
        <lane id=":Liberty_Wood_8_0" index="0" speed="11.18" length="16.92" shape="66.63,67.45 64.22,65.92 61.64,61.54 60.33,56.92 59.05,52.95"/>
    </edge>
    <edge id=":Liberty_Wood_3" function="internal">
        <lane id=":Liberty_Wood_3_0" index="0" speed="11.18" length="15.63" shape="61.90,51.49 63.35,54.84 64.85,58.05 67.26,60.88 71.43,63.11"/>
    </edge>
    <edge id=":Liberty_Wood_4" function="internal">
        <lane id=":Liberty_Wood_4_0" index="0" speed="7.46" length="19.74" shape="61.90,51.49 63.20,56.86 61.80,61.27 58.24,63.79 53.03,63.48"/>
    </edge>
    <edge id=":Liberty_Wood_5" function="internal">
        <lane id=":Liberty_Wood_5_0" index="0" speed="5.47" length="9.81" shape="55.13,57.43 58.20,58.14 59.88,57.62 60.16,55.89 59.05,52.95"/>
    </edge>
    <edge id=":Liberty_Wood_6" function="internal">
        <lane id=":Liberty_Wood_6_0" index="0" speed="11.18" length="17.26" shape="55.13,57.43 71.43,63.11"/>
        <lane id=":Liberty_Wood_6_1" index="1" speed="11.18" length="17.26" shape="54.08,60.45 70.38,66.13"/>
    </edge>
    <edge id=":MellonSquare_gate_0" function="internal">
        <lane id=":MellonSquare_gate_0_0" index="0" speed="6.72" length="9.30" shape="256.02,-130.07 254.52,-132.02 252.69,-133.05 250.55,-133.15 248.08,-132.32"/>
    </edge>
    <edge id=":MellonSquare_gate_1" function="internal">
        <lane id=":MellonSquare_gate_1_0" index="0" speed="11.18" length="14.41" shape="256.02,-130.07 249.02,-142.67"/>
        <lane id=":MellonSquare_gate_1_1" index="1" speed="11.18" length="14.41" shape="258.82,-131.63 251.82,-144.22"/>
    </edge>
    <edge id=":MellonSquare_gate_3" function="internal">
        <lane id=":MellonSquare_gate_3_0" index="0" speed="6.40" length="9.04" shape="246.67,-135.20 248.74,-136.60 249.82,-138.32 249.91,-140.34 249.02,-142.67"/>
    </edge>
    <edge id=":NinthPenn_gate_0" function="internal">
        <lane id=":NinthPenn_gate_0_0" index="0" speed="11.18" length="14.40" shape="116.87,266.74 112.21,280.37"/>
        <lane id=":NinthPenn_gate_0_1" index="1" speed="11.18" length="14.40" shape="113.84,265.71 109.19,279.34"/>
    </edge>
    <edge id=":NinthPenn_gate_2" function="internal">
        <lane id=":NinthPenn_gate_2_0" index="0" speed="7.82" length="3.71" shape="113.84,265.71 111.99,268.92"/>
    </edge>
    <edge id=":NinthPenn_gate_8" function="internal">
        <lane id=":NinthPenn_gate_8_0" index="0" speed="7.82" length="13.14" shape="111.99,268.92 111.89,269.11 108.87,270.98 104.78,271.33 99.64,270.16"/>
    </edge>
    <edge id=":NinthPenn_gate_3" function="internal">
        <lane id=":NinthPenn_gate_3_0" index="0" speed="6.51" length="9.04" shape="100.67,267.13 103.10,267.59 105.10,267.16 106.66,265.85 107.78,263.64"/>
    </edge>
    <edge id=":NinthPenn_gate_4" function="internal">
        <lane id=":NinthPenn_gate_4_0" index="0" speed="7.82" length="16.86" shape="100.67,267.13 105.46,269.35 108.48,272.12 109.72,275.45 109.19,279.34"/>
    </edge>
    <edge id=":NinthPenn_gate_5" function="internal">
        <lane id=":NinthPenn_gate_5_0" index="0" speed="6.51" length="9.03" shape="103.13,277.27 103.59,274.84 103.16,272.84 101.84,271.28 99.64,270.16"/>
    </edge>
    <edge id=":NinthPenn_gate_6" function="internal">
        <lane id=":NinthPenn_gate_6_0" index="0" speed="11.18" length="14.40" shape="103.13,277.27 107.78,263.64"/>
        <lane id=":NinthPenn_gate_6_1" index="1" speed="11.18" length="14.40" shape="106.16,278.30 110.81,264.67"/>
    </edge>
    <edge id=":Oliver_Grant_0" function="internal">
        <lane id=":Oliver_Grant_0_0" index="0" speed="11.18" length="11.13" shape="308.20,-202.01 303.20,-211.99"/>
        <lane id=":Oliver_Grant_0_1" index="1" speed="11.18" length="11.13" shape="311.04,-203.47 306.08,-213.40"/>
    </edge>
    <edge id=":Oliver_Grant_2" function="internal">
        <lane id=":Oliver_Grant_2_0" index="0" speed="11.18" length="11.00" shape="311.83,-216.20 316.73,-206.40"/>
        <lane id=":Oliver_Grant_2_1" index="1" speed="11.18" length="11.00" shape="308.95,-214.80 313.89,-204.93"/>
    </edge>
    <edge id=":Oliver_Grant_4" function="internal">
        <lane id=":Oliver_Grant_4_0" index="0" speed="6.48" length="9.03" shape="300.58,-204.54 302.65,-205.91 303.78,-207.61 303.96,-209.64 303.20,-211.99"/>
    </edge>
    <edge id=":Oliver_Grant_5" function="internal">
        <lane id=":Oliver_Grant_5_0" index="0" speed="8.18" length="14.52" shape="300.58,-204.54 305.49,-206.49 309.34,-207.21 312.14,-206.69 313.89,-204.93"/>
    </edge>
    <edge id=":Oliver_Smithfield_0" function="internal">
        <lane id=":Oliver_Smithfield_0_0" index="0" speed="6.52" length="9.03" shape="153.93,-139.72 155.34,-137.68 157.06,-136.58 159.09,-136.41 161.43,-137.17"/>
    </edge>
    <edge id=":Oliver_Smithfield_1" function="internal">
        <lane id=":Oliver_Smithfield_1_0" index="0" speed="11.18" length="11.19" shape="153.93,-139.72 158.89,-129.67"/>
        <lane id=":Oliver_Smithfield_1_1" index="1" speed="11.18" length="11.19" shape="151.07,-138.29 156.01,-128.27"/>
    </edge>
    <edge id=":Oliver_Smithfield_3" function="internal">
        <lane id=":Oliver_Smithfield_3_0" index="0" speed="11.18" length="14.36" shape="148.55,-130.82 161.43,-137.17"/>
    </edge>
    <edge id=":Oliver_Smithfield_4" function="internal">
        <lane id=":Oliver_Smithfield_4_0" index="0" speed="6.48" length="9.00" shape="148.55,-130.82 150.90,-131.59 152.92,-131.42 154.63,-130.31 156.01,-128.27"/>
    </edge>
    <edge id=":Oliver_WmPenn_0" function="internal">
        <lane id=":Oliver_WmPenn_0_0" index="0" speed="11.18" length="11.54" shape="235.42,-167.14 229.85,-177.27"/>
        <lane id=":Oliver_WmPenn_0_1" index="1" speed="11.18" length="11.54" shape="238.22,-168.70 232.66,-178.80"/>
    </edge>
    <edge id=":Oliver_WmPenn_2" function="internal">
        <lane id=":Oliver_WmPenn_2_0" index="0" speed="6.37" length="9.04" shape="238.22,-168.70 237.33,-171.03 237.43,-173.05 238.52,-174.75 240.61,-176.13"/>
    </edge>
    <edge id=":Oliver_WmPenn_3" function="internal">
        <lane id=":Oliver_WmPenn_3_0" index="0" speed="6.42" length="9.04" shape="227.48,-169.78 229.54,-171.19 230.62,-172.91 230.72,-174.93 229.85,-177.27"/>
    </edge>
    <edge id=":Oliver_WmPenn_4" function="internal">
        <lane id=":Oliver_WmPenn_4_0" index="0" speed="11.18" length="14.58" shape="227.48,-169.78 240.61,-176.13"/>
    </edge>
    <edge id=":Oliver_Wood_0" function="internal">
        <lane id=":Oliver_Wood_0_0" index="0" speed="11.18" length="11.27" shape="5.09,-54.25 0.12,-64.37"/>
    </edge>
    <edge id=":Oliver_Wood_1" function="internal">
        <lane id=":Oliver_Wood_1_0" index="0" speed="7.30" length="2.63" shape="5.09,-54.25 4.48,-56.70 4.51,-56.80"/>
    </edge>
    <edge id=":Oliver_Wood_4" function="internal">
        <lane id=":Oliver_Wood_4_0" index="0" speed="7.30" length="9.11" shape="4.51,-56.80 5.18,-59.00 7.18,-61.15 10.49,-63.16"/>
    </edge>
    <edge id=":Oliver_Wood_2" function="internal">
        <lane id=":Oliver_Wood_2_0" index="0" speed="6.50" length="9.04" shape="3.01,-65.75 4.39,-63.70 6.09,-62.58 8.13,-62.40 10.49,-63.16"/>
    </edge>
    <edge id=":Oliver_Wood_3" function="internal">
        <lane id=":Oliver_Wood_3_0" index="0" speed="11.18" length="11.22" shape="3.01,-65.75 7.95,-55.68"/>
    </edge>
    <edge id=":Oliver_gate_0" function="internal">
        <lane id=":Oliver_gate_0_0" index="0" speed="6.50" length="9.03" shape="78.97,-102.74 80.36,-100.70 82.08,-99.59 84.11,-99.42 86.46,-100.19"/>
    </edge>
    <edge id=":Oliver_gate_1" function="internal">
        <lane id=":Oliver_gate_1_0" index="0" speed="6.51" length="9.04" shape="73.52,-93.85 75.57,-95.24 76.69,-96.95 76.86,-98.98 76.10,-101.34"/>
    </edge>
    <edge id=":Oliver_gate_2" function="internal">
        <lane id=":Oliver_gate_2_0" index="0" speed="11.18" length="14.41" shape="73.52,-93.85 86.46,-100.19"/>
    </edge>
    <edge id=":Penn_6th_0" function="internal">
        <lane id=":Penn_6th_0_0" index="0" speed="6.47" length="9.03" shape="-176.17,83.36 -178.61,82.89 -180.60,83.32 -182.14,84.64 -183.24,86.87"/>
    </edge>
    <edge id=":Penn_6th_1" function="internal">
        <lane id=":Penn_6th_1_0" index="0" speed="11.18" length="14.43" shape="-176.17,83.36 -189.79,78.56"/>
    </edge>
    <edge id=":Penn_6th_2" function="internal">
        <lane id=":Penn_6th_2_0" index="0" speed="7.32" length="11.75" shape="-176.17,83.36 -179.70,81.77 -181.96,79.87 -182.94,77.67 -182.64,75.17"/>
    </edge>
    <edge id=":Penn_6th_3" function="internal">
        <lane id=":Penn_6th_3_0" index="0" speed="11.18" length="11.23" shape="-179.62,76.23 -183.24,86.87"/>
    </edge>
    <edge id=":Penn_6th_4" function="internal">
        <lane id=":Penn_6th_4_0" index="0" speed="7.31" length="2.52" shape="-179.62,76.23 -180.96,78.37"/>
    </edge>
    <edge id=":Penn_6th_7" function="internal">
        <lane id=":Penn_6th_7_0" index="0" speed="7.31" length="9.22" shape="-180.96,78.37 -183.10,79.47 -186.04,79.53 -189.79,78.56"/>
    </edge>
    <edge id=":Penn_6th_5" function="internal">
        <lane id=":Penn_6th_5_0" index="0" speed="6.62" length="9.18" shape="-186.28,85.87 -185.84,83.38 -186.27,81.34 -187.59,79.73 -189.79,78.56"/>
    </edge>
    <edge id=":Penn_6th_6" function="internal">
        <lane id=":Penn_6th_6_0" index="0" speed="11.18" length="11.30" shape="-186.28,85.87 -182.64,75.17"/>
    </edge>
    <edge id=":Penn_7th_0" function="internal">
        <lane id=":Penn_7th_0_0" index="0" speed="6.49" length="9.03" shape="-15.17,138.31 -17.60,137.85 -19.60,138.29 -21.14,139.62 -22.25,141.84"/>
    </edge>
    <edge id=":Penn_7th_1" function="internal">
        <lane id=":Penn_7th_1_0" index="0" speed="11.18" length="14.53" shape="-15.17,138.31 -28.94,133.66"/>
    </edge>
    <edge id=":Penn_7th_2" function="internal">
        <lane id=":Penn_7th_2_0" index="0" speed="7.61" length="12.04" shape="-15.17,138.31 -18.73,136.73 -21.07,134.81 -22.19,132.55 -22.08,129.96"/>
    </edge>
    <edge id=":Penn_7th_3" function="internal">
        <lane id=":Penn_7th_3_0" index="0" speed="11.18" length="11.54" shape="-18.98,130.76 -22.25,141.84"/>
    </edge>
    <edge id=":Penn_7th_4" function="internal">
        <lane id=":Penn_7th_4_0" index="0" speed="7.19" length="2.79" shape="-18.98,130.76 -20.17,133.10 -20.31,133.19"/>
    </edge>
    <edge id=":Penn_7th_7" function="internal">
        <lane id=":Penn_7th_7_0" index="0" speed="7.19" length="9.07" shape="-20.31,133.19 -22.22,134.36 -25.14,134.55 -28.94,133.66"/>
    </edge>
    <edge id=":Penn_7th_5" function="internal">
        <lane id=":Penn_7th_5_0" index="0" speed="6.56" length="9.17" shape="-25.29,140.83 -24.85,138.38 -25.31,136.37 -26.68,134.79 -28.94,133.66"/>
    </edge>
    <edge id=":Penn_7th_6" function="internal">
        <lane id=":Penn_7th_6_0" index="0" speed="11.18" length="11.34" shape="-25.29,140.83 -22.08,129.96"/>
    </edge>
    <edge id=":Penn_9th_0" function="internal">
        <lane id=":Penn_9th_0_0" index="0" speed="6.51" length="9.06" shape="147.85,193.37 145.42,192.91 143.42,193.34 141.85,194.66 140.73,196.87"/>
    </edge>
    <edge id=":Penn_9th_1" function="internal">
        <lane id=":Penn_9th_1_0" index="0" speed="11.18" length="20.82" shape="147.85,193.37 128.14,186.67"/>
    </edge>
    <edge id=":Penn_9th_2" function="internal">
        <lane id=":Penn_9th_2_0" index="0" speed="8.08" length="14.60" shape="147.85,193.37 143.00,191.34 139.80,189.12 138.26,186.72 138.37,184.13"/>
    </edge>
    <edge id=":Penn_9th_3" function="internal">
        <lane id=":Penn_9th_3_0" index="0" speed="11.18" length="11.25" shape="144.41,186.26 140.73,196.87"/>
        <lane id=":Penn_9th_3_1" index="1" speed="11.18" length="11.25" shape="141.39,185.19 137.70,195.84"/>
    </edge>
    <edge id=":Penn_9th_5" function="internal">
        <lane id=":Penn_9th_5_0" index="0" speed="8.16" length="2.38" shape="141.39,185.19 139.98,187.12"/>
    </edge>
    <edge id=":Penn_9th_9" function="internal">
        <lane id=":Penn_9th_9_0" index="0" speed="8.16" length="12.26" shape="139.98,187.12 139.86,187.28 137.14,188.22 133.23,188.02 128.14,186.67"/>
    </edge>
    <edge id=":Penn_9th_6" function="internal">
        <lane id=":Penn_9th_6_0" index="0" speed="6.50" length="9.03" shape="131.64,193.77 132.10,191.34 131.67,189.34 130.35,187.79 128.14,186.67"/>
    </edge>
    <edge id=":Penn_9th_7" function="internal">
        <lane id=":Penn_9th_7_0" index="0" speed="11.18" length="11.31" shape="131.64,193.77 135.35,183.07"/>
        <lane id=":Penn_9th_7_1" index="1" speed="11.18" length="11.31" shape="134.67,194.80 138.37,184.13"/>
    </edge>
    <edge id=":Penn_Fifth_0" function="internal">
        <lane id=":Penn_Fifth_0_0" index="0" speed="11.18" length="9.55" shape="-256.56,54.59 -259.28,53.88 -261.24,53.77 -263.20,53.65 -265.92,52.94"/>
        <lane id=":Penn_Fifth_0_1" index="1" speed="11.18" length="9.55" shape="-256.56,54.59 -259.11,53.41 -260.70,52.26 -262.29,51.11 -264.85,49.93"/>
    </edge>
    <edge id=":Penn_Fifth_2" function="internal">
        <lane id=":Penn_Fifth_2_0" index="0" speed="6.43" length="8.88" shape="-256.56,54.59 -259.06,53.39 -260.61,51.90 -261.22,50.13 -260.88,48.08"/>
    </edge>
    <edge id=":Penn_Fifth_3" function="internal">
        <lane id=":Penn_Fifth_3_0" index="0" speed="6.10" length="7.72" shape="-257.88,49.19 -258.71,50.31 -260.15,50.80 -262.20,50.67 -264.85,49.93"/>
    </edge>
    <edge id=":Penn_Stanwix_0" function="internal">
        <lane id=":Penn_Stanwix_0_0" index="0" speed="6.46" length="9.03" shape="-338.67,27.02 -341.10,26.53 -343.10,26.94 -344.64,28.26 -345.75,30.48"/>
    </edge>
    <edge id=":Penn_Stanwix_1" function="internal">
        <lane id=":Penn_Stanwix_1_0" index="0" speed="11.18" length="22.30" shape="-338.67,27.02 -344.62,24.80 -349.15,22.79 -353.52,20.44 -358.97,17.18"/>
        <lane id=":Penn_Stanwix_1_1" index="1" speed="11.18" length="22.30" shape="-337.60,24.01 -343.45,21.83 -347.78,19.92 -351.95,17.67 -357.31,14.45"/>
    </edge>
    <edge id=":Penn_Stanwix_3" function="internal">
        <lane id=":Penn_Stanwix_3_0" index="0" speed="9.11" length="16.88" shape="-337.60,24.01 -342.56,21.73 -345.87,19.01 -347.52,15.86 -347.51,12.28"/>
    </edge>
    <edge id=":Penn_Stanwix_4" function="internal">
        <lane id=":Penn_Stanwix_4_0" index="0" speed="11.18" length="17.27" shape="-341.26,13.65 -342.36,18.70 -343.18,22.15 -344.16,25.56 -345.75,30.48"/>
        <lane id=":Penn_Stanwix_4_1" index="1" speed="11.18" length="17.27" shape="-344.39,12.96 -345.47,17.92 -346.27,21.31 -347.23,24.65 -348.79,29.48"/>
    </edge>
    <edge id=":Penn_Stanwix_6" function="internal">
        <lane id=":Penn_Stanwix_6_0" index="0" speed="7.59" length="3.23" shape="-344.39,12.96 -345.75,15.89"/>
    </edge>
    <edge id=":Penn_Stanwix_10" function="internal">
        <lane id=":Penn_Stanwix_10_0" index="0" speed="7.59" length="12.64" shape="-345.75,15.89 -345.87,16.15 -348.52,17.47 -352.33,16.90 -357.31,14.45"/>
    </edge>
    <edge id=":Penn_Stanwix_7" function="internal">
        <lane id=":Penn_Stanwix_7_0" index="0" speed="8.12" length="12.09" shape="-354.87,27.46 -354.32,24.39 -354.82,21.66 -356.37,19.25 -358.97,17.18"/>
    </edge>
    <edge id=":Penn_Stanwix_8" function="internal">
        <lane id=":Penn_Stanwix_8_0" index="0" speed="11.18" length="16.60" shape="-354.87,27.46 -353.36,22.83 -352.44,19.62 -351.68,16.36 -350.64,11.60"/>
        <lane id=":Penn_Stanwix_8_1" index="1" speed="11.18" length="16.60" shape="-351.83,28.47 -350.29,23.74 -349.35,20.46 -348.57,17.14 -347.51,12.28"/>
    </edge>
    <edge id=":SeventhAve_Grant_0" function="internal">
        <lane id=":SeventhAve_Grant_0_0" index="0" speed="6.67" length="9.42" shape="426.56,27.56 425.07,25.46 423.26,24.32 421.13,24.16 418.69,24.96"/>
    </edge>
    <edge id=":SeventhAve_Grant_1" function="internal">
        <lane id=":SeventhAve_Grant_1_0" index="0" speed="11.18" length="21.05" shape="426.56,27.56 416.91,8.85"/>
        <lane id=":SeventhAve_Grant_1_1" index="1" speed="11.18" length="21.05" shape="429.41,26.09 419.75,7.39"/>
    </edge>
    <edge id=":SeventhAve_Grant_3" function="internal">
        <lane id=":SeventhAve_Grant_3_0" index="0" speed="9.23" length="5.00" shape="429.41,26.09 427.77,21.37"/>
    </edge>
    <edge id=":SeventhAve_Grant_16" function="internal">
        <lane id=":SeventhAve_Grant_16_0" index="0" speed="9.23" length="14.51" shape="427.77,21.37 427.65,21.03 427.95,16.64 430.32,12.94 434.74,9.92"/>
    </edge>
    <edge id=":SeventhAve_Grant_4" function="internal">
        <lane id=":SeventhAve_Grant_4_0" index="0" speed="6.46" length="9.03" shape="437.57,15.67 435.52,17.07 434.42,18.78 434.28,20.81 435.09,23.15"/>
    </edge>
    <edge id=":SeventhAve_Grant_5" function="internal">
        <lane id=":SeventhAve_Grant_5_0" index="0" speed="11.18" length="21.04" shape="437.57,15.67 418.69,24.96"/>
        <lane id=":SeventhAve_Grant_5_1" index="1" speed="11.18" length="21.04" shape="436.16,12.79 417.27,22.09"/>
    </edge>
    <edge id=":SeventhAve_Grant_7" function="internal">
        <lane id=":SeventhAve_Grant_7_0" index="0" speed="9.38" length="5.01" shape="436.16,12.79 431.39,14.35"/>
    </edge>
    <edge id=":SeventhAve_Grant_17" function="internal">
        <lane id=":SeventhAve_Grant_17_0" index="0" speed="9.38" length="14.60" shape="431.39,14.35 431.06,14.46 426.63,14.11 422.86,11.75 419.75,7.39"/>
    </edge>
    <edge id=":SeventhAve_Grant_8" function="internal">
        <lane id=":SeventhAve_Grant_8_0" index="0" speed="6.68" length="9.44" shape="425.44,4.45 426.93,6.55 428.75,7.68 430.88,7.85 433.33,7.05"/>
    </edge>
    <edge id=":SeventhAve_Grant_9" function="internal">
        <lane id=":SeventhAve_Grant_9_0" index="0" speed="11.18" length="21.05" shape="425.44,4.45 435.09,23.15"/>
        <lane id=":SeventhAve_Grant_9_1" index="1" speed="11.18" length="21.05" shape="422.60,5.92 432.25,24.62"/>
    </edge>
    <edge id=":SeventhAve_Grant_11" function="internal">
        <lane id=":SeventhAve_Grant_11_0" index="0" speed="9.23" length="5.00" shape="422.60,5.92 424.24,10.65"/>
    </edge>
    <edge id=":SeventhAve_Grant_18" function="internal">
        <lane id=":SeventhAve_Grant_18_0" index="0" speed="9.23" length="14.49" shape="424.24,10.65 424.35,10.98 424.05,15.36 421.69,19.06 417.27,22.09"/>
    </edge>
    <edge id=":SeventhAve_Grant_12" function="internal">
        <lane id=":SeventhAve_Grant_12_0" index="0" speed="6.47" length="9.03" shape="414.44,16.35 416.49,14.94 417.58,13.23 417.72,11.20 416.91,8.85"/>
    </edge>
    <edge id=":SeventhAve_Grant_13" function="internal">
        <lane id=":SeventhAve_Grant_13_0" index="0" speed="11.18" length="21.05" shape="414.44,16.35 433.33,7.05"/>
        <lane id=":SeventhAve_Grant_13_1" index="1" speed="11.18" length="21.05" shape="415.86,19.22 434.74,9.92"/>
    </edge>
    <edge id=":SeventhAve_Grant_15" function="internal">
        <lane id=":SeventhAve_Grant_15_0" index="0" speed="9.38" length="5.05" shape="415.86,19.22 420.65,17.65"/>
    </edge>
    <edge id=":SeventhAve_Grant_19" function="internal">
        <lane id=":SeventhAve_Grant_19_0" index="0" speed="9.38" length="14.56" shape="420.65,17.65 420.95,17.55 425.38,17.89 429.14,20.25 432.25,24.62"/>
    </edge>
    <edge id=":SeventhAve_Smithfield_0" function="internal">
        <lane id=":SeventhAve_Smithfield_0_0" index="0" speed="6.69" length="9.43" shape="277.54,95.10 275.48,96.54 274.37,98.34 274.21,100.50 275.00,103.02"/>
    </edge>
    <edge id=":SeventhAve_Smithfield_1" function="internal">
        <lane id=":SeventhAve_Smithfield_1_0" index="0" speed="11.18" length="14.72" shape="277.54,95.10 264.72,102.10"/>
        <lane id=":SeventhAve_Smithfield_1_1" index="1" speed="11.18" length="14.72" shape="276.11,92.24 263.10,99.35"/>
    </edge>
    <edge id=":SeventhAve_Smithfield_3" function="internal">
        <lane id=":SeventhAve_Smithfield_3_0" index="0" speed="6.51" length="9.00" shape="265.74,84.03 267.16,86.05 268.88,87.14 270.91,87.29 273.25,86.51"/>
    </edge>
    <edge id=":SeventhAve_Smithfield_4" function="internal">
        <lane id=":SeventhAve_Smithfield_4_0" index="0" speed="11.18" length="21.07" shape="265.74,84.03 275.00,103.02"/>
        <lane id=":SeventhAve_Smithfield_4_1" index="1" speed="11.18" length="21.07" shape="262.89,85.48 272.10,104.38"/>
    </edge>
    <edge id=":SeventhAve_Smithfield_6" function="internal">
        <lane id=":SeventhAve_Smithfield_6_0" index="0" speed="8.46" length="15.20" shape="262.89,85.48 264.95,90.38 265.67,94.33 265.05,97.32 263.10,99.35"/>
    </edge>
    <edge id=":SeventhAve_Smithfield_7" function="internal">
        <lane id=":SeventhAve_Smithfield_7_0" index="0" speed="11.18" length="15.16" shape="259.84,93.84 273.25,86.51"/>
        <lane id=":SeventhAve_Smithfield_7_1" index="1" speed="11.18" length="15.16" shape="261.47,96.59 274.68,89.37"/>
    </edge>
    <edge id=":SeventhAve_Smithfield_9" function="internal">
        <lane id=":SeventhAve_Smithfield_9_0" index="0" speed="7.91" length="2.68" shape="261.47,96.59 264.06,95.90"/>
    </edge>
    <edge id=":SeventhAve_Smithfield_10" function="internal">
        <lane id=":SeventhAve_Smithfield_10_0" index="0" speed="7.91" length="12.18" shape="264.06,95.90 264.18,95.87 266.86,96.92 269.50,99.76 272.10,104.38"/>
    </edge>
    <edge id=":SeventhAve_WmPenn_0" function="internal">
        <lane id=":SeventhAve_WmPenn_0_0" index="0" speed="6.61" length="9.28" shape="358.34,61.03 356.88,58.99 355.10,57.90 352.99,57.77 350.56,58.59"/>
    </edge>
    <edge id=":SeventhAve_WmPenn_1" function="internal">
        <lane id=":SeventhAve_WmPenn_1_0" index="0" speed="11.18" length="21.07" shape="358.34,61.03 348.66,42.50"/>
        <lane id=":SeventhAve_WmPenn_1_1" index="1" speed="11.18" length="21.07" shape="358.34,61.03 356.97,57.26 355.82,52.65 354.22,47.22 351.48,40.99"/>
    </edge>
    <edge id=":SeventhAve_WmPenn_3" function="internal">
        <lane id=":SeventhAve_WmPenn_3_0" index="0" speed="8.65" length="16.94" shape="358.34,61.03 356.43,56.08 356.21,51.98 357.68,48.74 360.84,46.34"/>
    </edge>
    <edge id=":SeventhAve_WmPenn_4" function="internal">
        <lane id=":SeventhAve_WmPenn_4_0" index="0" speed="6.47" length="9.03" shape="363.67,52.08 361.62,53.48 360.52,55.20 360.38,57.23 361.19,59.57"/>
    </edge>
    <edge id=":SeventhAve_WmPenn_5" function="internal">
        <lane id=":SeventhAve_WmPenn_5_0" index="0" speed="11.18" length="14.65" shape="363.67,52.08 350.56,58.59"/>
        <lane id=":SeventhAve_WmPenn_5_1" index="1" speed="11.18" length="14.65" shape="362.25,49.21 349.13,55.73"/>
    </edge>
    <edge id=":SeventhAve_WmPenn_7" function="internal">
        <lane id=":SeventhAve_WmPenn_7_0" index="0" speed="8.26" length="2.40" shape="362.25,49.21 359.88,49.60"/>
    </edge>
    <edge id=":SeventhAve_WmPenn_12" function="internal">
        <lane id=":SeventhAve_WmPenn_12_0" index="0" speed="8.26" length="12.43" shape="359.88,49.60 359.68,49.63 357.03,48.40 354.29,45.52 351.48,40.99"/>
    </edge>
    <edge id=":SeventhAve_WmPenn_8" function="internal">
        <lane id=":SeventhAve_WmPenn_8_0" index="0" speed="6.45" length="9.03" shape="346.26,50.00 348.31,48.59 349.39,46.86 349.50,44.84 348.66,42.50"/>
    </edge>
    <edge id=":SeventhAve_WmPenn_9" function="internal">
        <lane id=":SeventhAve_WmPenn_9_0" index="0" speed="11.18" length="14.68" shape="346.26,50.00 359.42,43.47"/>
        <lane id=":SeventhAve_WmPenn_9_1" index="1" speed="11.18" length="14.68" shape="347.69,52.86 360.84,46.34"/>
    </edge>
    <edge id=":SeventhAve_WmPenn_11" function="internal">
        <lane id=":SeventhAve_WmPenn_11_0" index="0" speed="8.75" length="3.80" shape="347.69,52.86 351.35,51.84"/>
    </edge>
    <edge id=":SeventhAve_WmPenn_13" function="internal">
        <lane id=":SeventhAve_WmPenn_13_0" index="0" speed="8.75" length="13.24" shape="351.35,51.84 351.54,51.78 355.07,52.54 358.29,55.14 361.19,59.57"/>
    </edge>
    <edge id=":SixthAve_Grant_0" function="internal">
        <lane id=":SixthAve_Grant_0_0" index="0" speed="7.53" length="12.26" shape="347.68,-125.21 345.50,-128.66 343.22,-130.77 340.83,-131.53 338.33,-130.94"/>
    </edge>
    <edge id=":SixthAve_Grant_1" function="internal">
        <lane id=":SixthAve_Grant_1_0" index="0" speed="11.18" length="20.84" shape="347.68,-125.21 338.14,-143.74"/>
        <lane id=":SixthAve_Grant_1_1" index="1" speed="11.18" length="20.84" shape="350.53,-126.68 340.98,-145.21"/>
    </edge>
    <edge id=":SixthAve_Grant_3" function="internal">
        <lane id=":SixthAve_Grant_3_0" index="0" speed="9.17" length="5.01" shape="350.53,-126.68 348.88,-131.42"/>
    </edge>
    <edge id=":SixthAve_Grant_15" function="internal">
        <lane id=":SixthAve_Grant_15_0" index="0" speed="9.17" length="14.79" shape="348.88,-131.42 348.73,-131.85 349.08,-136.27 351.57,-139.93 356.21,-142.84"/>
    </edge>
    <edge id=":SixthAve_Grant_4" function="internal">
        <lane id=":SixthAve_Grant_4_0" index="0" speed="6.38" length="9.04" shape="358.81,-136.99 356.69,-135.67 355.55,-133.99 355.40,-131.98 356.21,-129.62"/>
    </edge>
    <edge id=":SixthAve_Grant_5" function="internal">
        <lane id=":SixthAve_Grant_5_0" index="0" speed="11.18" length="21.38" shape="358.81,-136.99 352.38,-134.65 346.82,-133.27 342.14,-132.25 338.33,-130.94"/>
    </edge>
    <edge id=":SixthAve_Grant_6" function="internal">
        <lane id=":SixthAve_Grant_6_0" index="0" speed="9.50" length="4.69" shape="357.51,-139.92 353.01,-138.60"/>
    </edge>
    <edge id=":SixthAve_Grant_16" function="internal">
        <lane id=":SixthAve_Grant_16_0" index="0" speed="9.50" length="14.85" shape="353.01,-138.60 352.26,-138.38 347.76,-138.74 344.00,-141.02 340.98,-145.21"/>
    </edge>
    <edge id=":SixthAve_Grant_7" function="internal">
        <lane id=":SixthAve_Grant_7_0" index="0" speed="6.83" length="9.64" shape="346.68,-148.13 348.14,-146.15 349.99,-145.09 352.25,-144.96 354.91,-145.77"/>
    </edge>
    <edge id=":SixthAve_Grant_8" function="internal">
        <lane id=":SixthAve_Grant_8_0" index="0" speed="11.18" length="20.83" shape="346.68,-148.13 356.21,-129.62"/>
        <lane id=":SixthAve_Grant_8_1" index="1" speed="11.18" length="20.83" shape="343.83,-146.67 353.37,-128.15"/>
    </edge>
    <edge id=":SixthAve_Grant_10" function="internal">
        <lane id=":SixthAve_Grant_10_0" index="0" speed="9.14" length="4.81" shape="343.83,-146.67 345.38,-142.11"/>
    </edge>
    <edge id=":SixthAve_Grant_17" function="internal">
        <lane id=":SixthAve_Grant_17_0" index="0" speed="9.14" length="14.26" shape="345.38,-142.11 345.49,-141.79 345.12,-137.54 342.74,-133.93 338.33,-130.94"/>
    </edge>
    <edge id=":SixthAve_Grant_11" function="internal">
        <lane id=":SixthAve_Grant_11_0" index="0" speed="7.17" length="11.32" shape="336.92,-133.81 338.89,-135.37 339.75,-137.54 339.50,-140.33 338.14,-143.74"/>
    </edge>
    <edge id=":SixthAve_Grant_12" function="internal">
        <lane id=":SixthAve_Grant_12_0" index="0" speed="11.18" length="21.47" shape="336.92,-133.81 340.33,-136.04 344.17,-139.10 348.87,-142.50 354.91,-145.77"/>
        <lane id=":SixthAve_Grant_12_1" index="1" speed="11.18" length="21.47" shape="336.92,-133.81 356.21,-142.84"/>
    </edge>
    <edge id=":SixthAve_Grant_14" function="internal">
        <lane id=":SixthAve_Grant_14_0" index="0" speed="9.41" length="7.31" shape="336.92,-133.81 341.99,-135.45 343.96,-135.28"/>
    </edge>
    <edge id=":SixthAve_Grant_18" function="internal">
        <lane id=":SixthAve_Grant_18_0" index="0" speed="9.41" length="12.45" shape="343.96,-135.28 346.42,-135.06 350.22,-132.62 353.37,-128.15"/>
    </edge>
    <edge id=":SixthAve_Smithfield_0" function="internal">
        <lane id=":SixthAve_Smithfield_0_0" index="0" speed="6.49" length="9.03" shape="198.19,-61.77 196.15,-60.37 195.05,-58.65 194.90,-56.62 195.70,-54.27"/>
    </edge>
    <edge id=":SixthAve_Smithfield_1" function="internal">
        <lane id=":SixthAve_Smithfield_1_0" index="0" speed="11.18" length="14.42" shape="198.19,-61.77 185.27,-55.39"/>
    </edge>
    <edge id=":SixthAve_Smithfield_2" function="internal">
        <lane id=":SixthAve_Smithfield_2_0" index="0" speed="6.50" length="9.04" shape="189.28,-67.19 190.67,-65.14 192.38,-64.03 194.42,-63.86 196.78,-64.64"/>
    </edge>
    <edge id=":SixthAve_Smithfield_3" function="internal">
        <lane id=":SixthAve_Smithfield_3_0" index="0" speed="11.18" length="14.45" shape="189.28,-67.19 195.70,-54.27"/>
        <lane id=":SixthAve_Smithfield_3_1" index="1" speed="11.18" length="14.45" shape="186.40,-65.79 192.84,-52.83"/>
    </edge>
    <edge id=":SixthAve_Smithfield_5" function="internal">
        <lane id=":SixthAve_Smithfield_5_0" index="0" speed="7.35" length="11.75" shape="186.40,-65.79 187.78,-62.16 188.05,-59.22 187.21,-56.96 185.27,-55.39"/>
    </edge>
    <edge id=":SixthAve_Smithfield_6" function="internal">
        <lane id=":SixthAve_Smithfield_6_0" index="0" speed="11.18" length="14.41" shape="183.85,-58.26 196.78,-64.64"/>
    </edge>
    <edge id=":SixthAve_Smithfield_7" function="internal">
        <lane id=":SixthAve_Smithfield_7_0" index="0" speed="7.37" length="2.50" shape="183.85,-58.26 186.28,-58.84"/>
    </edge>
    <edge id=":SixthAve_Smithfield_8" function="internal">
        <lane id=":SixthAve_Smithfield_8_0" index="0" speed="7.37" length="9.27" shape="186.28,-58.84 188.59,-58.13 190.78,-56.13 192.84,-52.83"/>
    </edge>
    <edge id=":SixthAve_WmPenn_0" function="internal">
        <lane id=":SixthAve_WmPenn_0_0" index="0" speed="6.70" length="9.40" shape="276.02,-93.80 274.51,-95.86 272.69,-96.97 270.56,-97.11 268.11,-96.31"/>
    </edge>
    <edge id=":SixthAve_WmPenn_1" function="internal">
        <lane id=":SixthAve_WmPenn_1_0" index="0" speed="11.18" length="14.66" shape="276.02,-93.80 269.03,-106.66"/>
        <lane id=":SixthAve_WmPenn_1_1" index="1" speed="11.18" length="14.66" shape="278.85,-95.31 271.83,-108.21"/>
    </edge>
    <edge id=":SixthAve_WmPenn_3" function="internal">
        <lane id=":SixthAve_WmPenn_3_0" index="0" speed="7.26" length="11.78" shape="278.85,-95.31 277.35,-98.89 277.01,-101.80 277.84,-104.06 279.84,-105.66"/>
    </edge>
    <edge id=":SixthAve_WmPenn_4" function="internal">
        <lane id=":SixthAve_WmPenn_4_0" index="0" speed="11.18" length="14.66" shape="281.26,-102.79 268.11,-96.31"/>
    </edge>
    <edge id=":SixthAve_WmPenn_5" function="internal">
        <lane id=":SixthAve_WmPenn_5_0" index="0" speed="7.56" length="2.55" shape="281.26,-102.79 278.78,-102.20"/>
    </edge>
    <edge id=":SixthAve_WmPenn_8" function="internal">
        <lane id=":SixthAve_WmPenn_8_0" index="0" speed="7.56" length="9.55" shape="278.78,-102.20 276.38,-102.91 274.06,-104.91 271.83,-108.21"/>
    </edge>
    <edge id=":SixthAve_WmPenn_6" function="internal">
        <lane id=":SixthAve_WmPenn_6_0" index="0" speed="6.40" length="9.04" shape="266.69,-99.18 268.75,-100.59 269.82,-102.30 269.92,-104.33 269.03,-106.66"/>
    </edge>
    <edge id=":SixthAve_WmPenn_7" function="internal">
        <lane id=":SixthAve_WmPenn_7_0" index="0" speed="11.18" length="14.66" shape="266.69,-99.18 279.84,-105.66"/>
    </edge>
    <edge id=":SixthAve_Wood_0" function="internal">
        <lane id=":SixthAve_Wood_0_0" index="0" speed="6.14" length="9.06" shape="43.14,21.72 41.67,19.64 39.95,18.67 37.97,18.81 35.75,20.06"/>
    </edge>
    <edge id=":SixthAve_Wood_1" function="internal">
        <lane id=":SixthAve_Wood_1_0" index="0" speed="11.18" length="15.05" shape="43.14,21.72 36.36,8.29"/>
    </edge>
    <edge id=":SixthAve_Wood_2" function="internal">
        <lane id=":SixthAve_Wood_2_0" index="0" speed="8.11" length="4.39" shape="43.14,21.72 41.75,17.79 41.76,17.57"/>
    </edge>
    <edge id=":SixthAve_Wood_12" function="internal">
        <lane id=":SixthAve_Wood_12_0" index="0" speed="8.11" length="10.34" shape="41.76,17.57 41.90,14.41 43.58,11.60 46.79,9.36"/>
    </edge>
    <edge id=":SixthAve_Wood_3" function="internal">
        <lane id=":SixthAve_Wood_3_0" index="0" speed="6.64" length="9.53" shape="48.20,12.23 46.17,13.67 45.13,15.48 45.07,17.69 45.99,20.27"/>
    </edge>
    <edge id=":SixthAve_Wood_4" function="internal">
        <lane id=":SixthAve_Wood_4_0" index="0" speed="11.18" length="14.73" shape="48.20,12.23 44.92,13.96 41.78,15.83 38.74,17.86 35.75,20.06"/>
    </edge>
    <edge id=":SixthAve_Wood_5" function="internal">
        <lane id=":SixthAve_Wood_5_0" index="0" speed="8.02" length="3.91" shape="48.20,12.23 44.49,13.45"/>
    </edge>
    <edge id=":SixthAve_Wood_13" function="internal">
        <lane id=":SixthAve_Wood_13_0" index="0" speed="8.02" length="10.31" shape="44.49,13.45 41.28,13.20 38.57,11.48 36.36,8.29"/>
    </edge>
    <edge id=":SixthAve_Wood_6" function="internal">
        <lane id=":SixthAve_Wood_6_0" index="0" speed="6.53" length="9.08" shape="39.22,6.86 40.63,8.89 42.36,9.99 44.41,10.14 46.79,9.36"/>
    </edge>
    <edge id=":SixthAve_Wood_7" function="internal">
        <lane id=":SixthAve_Wood_7_0" index="0" speed="11.18" length="15.02" shape="39.22,6.86 45.99,20.27"/>
    </edge>
    <edge id=":SixthAve_Wood_8" function="internal">
        <lane id=":SixthAve_Wood_8_0" index="0" speed="8.84" length="4.02" shape="39.22,6.86 40.43,10.54 40.42,10.69"/>
    </edge>
    <edge id=":SixthAve_Wood_14" function="internal">
        <lane id=":SixthAve_Wood_14_0" index="0" speed="8.84" length="10.96" shape="40.42,10.69 40.25,13.96 38.69,17.13 35.75,20.06"/>
    </edge>
    <edge id=":SixthAve_Wood_9" function="internal">
        <lane id=":SixthAve_Wood_9_0" index="0" speed="7.49" length="10.51" shape="33.80,17.52 35.90,15.45 37.03,13.22 37.18,10.83 36.36,8.29"/>
    </edge>
    <edge id=":SixthAve_Wood_10" function="internal">
        <lane id=":SixthAve_Wood_10_0" index="0" speed="11.18" length="15.36" shape="33.80,17.52 36.87,15.27 40.10,13.13 43.42,11.14 46.79,9.36"/>
    </edge>
    <edge id=":SixthAve_Wood_11" function="internal">
        <lane id=":SixthAve_Wood_11_0" index="0" speed="7.71" length="4.45" shape="33.80,17.52 37.47,15.46 37.71,15.44"/>
    </edge>
    <edge id=":SixthAve_Wood_15" function="internal">
        <lane id=":SixthAve_Wood_15_0" index="0" speed="7.71" length="10.49" shape="37.71,15.44 40.72,15.23 43.56,16.83 45.99,20.27"/>
    </edge>
    <edge id=":SixthStreet_gate_0" function="internal">
        <lane id=":SixthStreet_gate_0_0" index="0" speed="11.18" length="14.38" shape="-203.24,147.69 -207.70,161.36"/>
    </edge>
    <edge id=":SixthStreet_gate_1" function="internal">
        <lane id=":SixthStreet_gate_1_0" index="0" speed="7.82" length="4.04" shape="-203.24,147.69 -204.96,151.16 -205.08,151.27"/>
    </edge>
    <edge id=":SixthStreet_gate_6" function="internal">
        <lane id=":SixthStreet_gate_6_0" index="0" speed="7.82" length="10.15" shape="-205.08,151.27 -207.39,153.26 -210.52,153.98 -214.36,153.33"/>
    </edge>
    <edge id=":SixthStreet_gate_2" function="internal">
        <lane id=":SixthStreet_gate_2_0" index="0" speed="6.54" length="9.07" shape="-213.39,150.28 -210.93,150.70 -208.93,150.24 -207.38,148.90 -206.28,146.69"/>
    </edge>
    <edge id=":SixthStreet_gate_3" function="internal">
        <lane id=":SixthStreet_gate_3_0" index="0" speed="7.82" length="14.21" shape="-213.39,150.28 -209.88,151.98 -207.76,154.39 -207.04,157.52 -207.70,161.36"/>
    </edge>
    <edge id=":SixthStreet_gate_4" function="internal">
        <lane id=":SixthStreet_gate_4_0" index="0" speed="6.50" length="9.03" shape="-210.75,160.37 -210.32,157.93 -210.79,155.94 -212.13,154.41 -214.36,153.33"/>
    </edge>
    <edge id=":SixthStreet_gate_5" function="internal">
        <lane id=":SixthStreet_gate_5_0" index="0" speed="11.18" length="14.39" shape="-210.75,160.37 -206.28,146.69"/>
    </edge>
    <edge id=":SmithfieldLiberty_gate_0" function="internal">
        <lane id=":SmithfieldLiberty_gate_0_0" index="0" speed="11.18" length="9.40" shape="229.31,12.09 233.56,20.48"/>
        <lane id=":SmithfieldLiberty_gate_0_1" index="1" speed="11.18" length="9.40" shape="226.45,13.54 230.70,21.93"/>
    </edge>
    <edge id=":SmithfieldLiberty_gate_2" function="internal">
        <lane id=":SmithfieldLiberty_gate_2_0" index="0" speed="6.09" length="7.76" shape="226.45,13.54 227.53,16.09 227.90,18.11 227.56,19.60 226.53,20.57"/>
    </edge>
    <edge id=":SmithfieldLiberty_gate_3" function="internal">
        <lane id=":SmithfieldLiberty_gate_3_0" index="0" speed="6.08" length="7.77" shape="225.08,17.72 226.47,17.45 227.87,18.06 229.28,19.55 230.70,21.93"/>
    </edge>
    <edge id=":TheaterSquare_gate_0" function="internal">
        <lane id=":TheaterSquare_gate_0_0" index="0" speed="6.51" length="9.01" shape="-95.19,111.30 -97.62,110.85 -99.61,111.28 -101.17,112.60 -102.28,114.80"/>
    </edge>
    <edge id=":TheaterSquare_gate_1" function="internal">
        <lane id=":TheaterSquare_gate_1_0" index="0" speed="11.18" length="14.37" shape="-95.19,111.30 -108.79,106.65"/>
    </edge>
    <edge id=":TheaterSquare_gate_2" function="internal">
        <lane id=":TheaterSquare_gate_2_0" index="0" speed="6.51" length="9.02" shape="-105.31,113.77 -104.86,111.34 -105.28,109.34 -106.59,107.78 -108.79,106.65"/>
    </edge>

    <edge id="6th.NB.1" from="Duquesne_6th" to="Clemente_Bridge" name="Roberto Clemente Bridge" priority="2">
        <lane id="6th.NB.1_0" index="0" speed="11.18" length="188.38" shape="-229.38,239.96 -280.38,421.30"/>
        <lane id="6th.NB.1_1" index="1" speed="11.18" length="188.38" shape="-232.46,239.09 -283.46,420.43"/>
    </edge>
    <edge id="6th.NB.2" from="SixthStreet_gate" to="Duquesne_6th" name="Sixth Street" priority="2">
        <lane id="6th.NB.2_0" index="0" speed="11.18" length="60.11" shape="-207.70,161.36 -226.25,218.53"/>
    </edge>
    <edge id="6th.NB.3" from="Penn_6th" to="SixthStreet_gate" name="Sixth Street" priority="2">
        <lane id="6th.NB.3_0" index="0" speed="11.18" length="64.02" shape="-183.24,86.87 -203.24,147.69"/>
    </edge>
    <edge id="6th.NB.4" from="Liberty_6th" to="Penn_6th" name="Sixth Street" priority="2">
        <lane id="6th.NB.4_0" index="0" speed="11.18" length="77.24" shape="-153.96,3.38 -179.62,76.23"/>
    </edge>
    <edge id="6th.SB.1" from="Clemente_Bridge" to="Duquesne_6th" name="Roberto Clemente Bridge" priority="2">
        <lane id="6th.SB.1_0" index="0" speed="11.18" length="188.38" shape="-289.62,418.70 -238.62,237.36"/>
        <lane id="6th.SB.1_1" index="1" speed="11.18" length="188.38" shape="-286.54,419.57 -235.54,238.23"/>
    </edge>
    <edge id="6th.SB.2" from="Duquesne_6th" to="SixthStreet_gate" name="Sixth Street" priority="2">
        <lane id="6th.SB.2_0" index="0" speed="11.18" length="60.11" shape="-229.29,217.54 -210.75,160.37"/>
    </edge>
    <edge id="6th.SB.3" from="SixthStreet_gate" to="Penn_6th" name="Sixth Street" priority="2">
        <lane id="6th.SB.3_0" index="0" speed="11.18" length="64.02" shape="-206.28,146.69 -186.28,85.87"/>
    </edge>
    <edge id="6th.SB.4" from="Penn_6th" to="Liberty_6th" name="Sixth Street" priority="2">
        <lane id="6th.SB.4_0" index="0" speed="11.18" length="77.24" shape="-182.64,75.17 -156.98,2.32"/>
    </edge>
    <edge id="7th.NB.1" from="Duquesne_7th" to="Warhol_Bridge" name="Andy Warhol Bridge" priority="2">
        <lane id="7th.NB.1_0" index="0" speed="11.18" length="188.25" shape="-71.41,302.08 -122.38,483.30"/>
        <lane id="7th.NB.1_1" index="1" speed="11.18" length="188.25" shape="-74.49,301.21 -125.46,482.43"/>
    </edge>
    <edge id="7th.NB.2" from="Penn_7th" to="Duquesne_7th" name="Seventh Street" priority="2">
        <lane id="7th.NB.2_0" index="0" speed="11.18" length="146.02" shape="-22.25,141.84 -68.15,280.46"/>
    </edge>
    <edge id="7th.NB.3" from="Liberty_7th" to="Penn_7th" name="Seventh Street" priority="2">
        <lane id="7th.NB.3_0" index="0" speed="11.18" length="78.57" shape="0.85,54.74 -18.98,130.76"/>
    </edge>
    <edge id="7th.SB.1" from="Warhol_Bridge" to="Duquesne_7th" name="Andy Warhol Bridge" priority="2">
        <lane id="7th.SB.1_0" index="0" speed="11.18" length="188.25" shape="-131.62,480.70 -80.65,299.48"/>
        <lane id="7th.SB.1_1" index="1" speed="11.18" length="188.25" shape="-128.54,481.57 -77.57,300.35"/>
    </edge>
    <edge id="7th.SB.2" from="Duquesne_7th" to="Penn_7th" name="Seventh Street" priority="2">
        <lane id="7th.SB.2_0" index="0" speed="11.18" length="146.02" shape="-71.19,279.45 -25.29,140.83"/>
    </edge>
    <edge id="7th.SB.3" from="Penn_7th" to="Liberty_7th" name="Seventh Street" priority="2">
        <lane id="7th.SB.3_0" index="0" speed="11.18" length="78.57" shape="-22.08,129.96 -2.24,53.93"/>
    </edge>
    <edge id="9th.NB.1" from="Duquesne_9th" to="Carson_Bridge" name="Rachel Carson Bridge" priority="2">
        <lane id="9th.NB.1_0" index="0" speed="11.18" length="188.36" shape="82.96,366.13 22.55,544.54"/>
        <lane id="9th.NB.1_1" index="1" speed="11.18" length="188.36" shape="79.93,365.10 19.52,543.51"/>
    </edge>
    <edge id="9th.NB.2" from="NinthPenn_gate" to="Duquesne_9th" name="Ninth Street" priority="2">
        <lane id="9th.NB.2_0" index="0" speed="11.18" length="68.63" shape="112.21,280.37 90.04,345.32"/>
        <lane id="9th.NB.2_1" index="1" speed="11.18" length="68.63" shape="109.19,279.34 87.01,344.28"/>
    </edge>
    <edge id="9th.NB.3" from="Penn_9th" to="NinthPenn_gate" name="Ninth Street" priority="2">
        <lane id="9th.NB.3_0" index="0" speed="11.18" length="73.83" shape="140.73,196.87 116.87,266.74"/>
        <lane id="9th.NB.3_1" index="1" speed="11.18" length="73.83" shape="137.70,195.84 113.84,265.71"/>
    </edge>
    <edge id="9th.NB.4" from="Liberty_9th" to="Penn_9th" name="Ninth Street" priority="2">
        <lane id="9th.NB.4_0" index="0" speed="11.18" length="77.21" shape="170.06,113.43 144.41,186.26"/>
        <lane id="9th.NB.4_1" index="1" speed="11.18" length="77.21" shape="167.04,112.37 141.39,185.19"/>
    </edge>
    <edge id="9th.SB.1" from="Carson_Bridge" to="Duquesne_9th" name="Rachel Carson Bridge" priority="2">
        <lane id="9th.SB.1_0" index="0" speed="11.18" length="188.36" shape="13.45,541.46 73.87,363.05"/>
        <lane id="9th.SB.1_1" index="1" speed="11.18" length="188.36" shape="16.48,542.49 76.90,364.08"/>
    </edge>
    <edge id="9th.SB.2" from="Duquesne_9th" to="NinthPenn_gate" name="Ninth Street" priority="2">
        <lane id="9th.SB.2_0" index="0" speed="11.18" length="68.63" shape="80.95,342.22 103.13,277.27"/>
        <lane id="9th.SB.2_1" index="1" speed="11.18" length="68.63" shape="83.98,343.25 106.16,278.30"/>
    </edge>
    <edge id="9th.SB.3" from="NinthPenn_gate" to="Penn_9th" name="Ninth Street" priority="2">
        <lane id="9th.SB.3_0" index="0" speed="11.18" length="73.83" shape="107.78,263.64 131.64,193.77"/>
        <lane id="9th.SB.3_1" index="1" speed="11.18" length="73.83" shape="110.81,264.67 134.67,194.80"/>
    </edge>
    <edge id="9th.SB.4" from="Penn_9th" to="Liberty_9th" name="Ninth Street" priority="2">
        <lane id="9th.SB.4_0" index="0" speed="11.18" length="77.21" shape="135.35,183.07 161.01,110.25"/>
        <lane id="9th.SB.4_1" index="1" speed="11.18" length="77.21" shape="138.37,184.13 164.02,111.31"/>
    </edge>
    <edge id="Cherry.SB.1" from="Fifth_WmPenn" to="Cherry_south" name="Cherry Way" priority="2" spreadType="center">
        <lane id="Cherry.SB.1_0" index="0" speed="11.18" length="80.99" shape="187.09,-255.50 147.60,-326.22"/>
        <lane id="Cherry.SB.1_1" index="1" speed="11.18" length="80.99" shape="189.89,-257.06 150.40,-327.78"/>
    </edge>
    <edge id="Duquesne.EB.1" from="Duquesne_west" to="Duquesne_Stanwix" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.EB.1_0" index="0" speed="11.18" length="119.51" shape="-518.45,123.46 -405.35,162.08"/>
        <lane id="Duquesne.EB.1_1" index="1" speed="11.18" length="119.51" shape="-519.48,126.49 -406.38,165.11"/>
    </edge>
    <edge id="Duquesne.EB.2" from="Duquesne_Stanwix" to="Duquesne_6th" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.EB.2_0" index="0" speed="11.18" length="155.53" shape="-385.70,168.86 -238.87,220.17"/>
        <lane id="Duquesne.EB.2_1" index="1" speed="11.18" length="155.53" shape="-386.75,171.89 -239.93,223.19"/>
    </edge>
    <edge id="Duquesne.EB.3" from="Duquesne_6th" to="Duquesne_7th" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.EB.3_0" index="0" speed="11.18" length="148.87" shape="-218.94,227.58 -80.36,281.96"/>
        <lane id="Duquesne.EB.3_1" index="1" speed="11.18" length="148.87" shape="-220.11,230.56 -81.53,284.93"/>
    </edge>
    <edge id="Duquesne.EB.4" from="Duquesne_7th" to="Duquesne_9th" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.EB.4_0" index="0" speed="11.18" length="145.68" shape="-60.82,289.84 73.84,345.44"/>
        <lane id="Duquesne.EB.4_1" index="1" speed="11.18" length="145.68" shape="-62.04,292.80 72.62,348.39"/>
    </edge>
    <edge id="Duquesne.EB.5" from="Duquesne_9th" to="Duquesne_east" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.EB.5_0" index="0" speed="11.18" length="108.26" shape="94.16,354.43 192.05,400.66"/>
        <lane id="Duquesne.EB.5_1" index="1" speed="11.18" length="108.26" shape="92.79,357.33 190.68,403.55"/>
    </edge>
    <edge id="Duquesne.WB.1" from="Duquesne_Stanwix" to="Duquesne_west" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.WB.1_0" index="0" speed="11.18" length="119.51" shape="-408.45,171.16 -521.55,132.54"/>
        <lane id="Duquesne.WB.1_1" index="1" speed="11.18" length="119.51" shape="-407.42,168.13 -520.52,129.51"/>
    </edge>
    <edge id="Duquesne.WB.2" from="Duquesne_6th" to="Duquesne_Stanwix" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.WB.2_0" index="0" speed="11.18" length="155.53" shape="-242.04,229.23 -388.86,177.93"/>
        <lane id="Duquesne.WB.2_1" index="1" speed="11.18" length="155.53" shape="-240.98,226.21 -387.81,174.91"/>
    </edge>
    <edge id="Duquesne.WB.3" from="Duquesne_7th" to="Duquesne_6th" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.WB.3_0" index="0" speed="11.18" length="148.87" shape="-83.87,290.89 -222.45,236.51"/>
        <lane id="Duquesne.WB.3_1" index="1" speed="11.18" length="148.87" shape="-82.70,287.91 -221.28,233.53"/>
    </edge>
    <edge id="Duquesne.WB.4" from="Duquesne_9th" to="Duquesne_7th" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.WB.4_0" index="0" speed="11.18" length="145.68" shape="70.17,354.31 -64.48,298.71"/>
        <lane id="Duquesne.WB.4_1" index="1" speed="11.18" length="145.68" shape="71.39,351.35 -63.26,295.75"/>
    </edge>
    <edge id="Duquesne.WB.5" from="Duquesne_east" to="Duquesne_9th" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.WB.5_0" index="0" speed="11.18" length="108.26" shape="187.95,409.34 90.06,363.11"/>
        <lane id="Duquesne.WB.5_1" index="1" speed="11.18" length="108.26" shape="189.32,406.45 91.43,360.22"/>
    </edge>
    <edge id="Fifth.WB.1" from="Fifth_east" to="Fifth_Grant" name="Fifth Avenue" priority="2" spreadType="center">
        <lane id="Fifth.WB.1_0" index="0" speed="11.18" length="100.50" shape="372.66,-333.54 281.21,-291.89"/>
        <lane id="Fifth.WB.1_1" index="1" speed="11.18" length="100.50" shape="371.34,-336.46 279.88,-294.80"/>
    </edge>
    <edge id="Fifth.WB.2" from="Fifth_Grant" to="Fifth_WmPenn" name="Fifth Avenue" priority="2" spreadType="center">
        <lane id="Fifth.WB.2_0" index="0" speed="11.18" length="70.57" shape="262.35,-282.94 199.07,-251.70"/>
        <lane id="Fifth.WB.2_1" index="1" speed="11.18" length="70.57" shape="260.93,-285.81 197.65,-254.57"/>
    </edge>
    <edge id="Fifth.WB.3" from="Fifth_WmPenn" to="Fifth_Smithfield" name="Fifth Avenue" priority="2" spreadType="center">
        <lane id="Fifth.WB.3_0" index="0" speed="11.18" length="70.52" shape="186.16,-245.50 122.28,-215.64"/>
        <lane id="Fifth.WB.3_1" index="1" speed="11.18" length="70.52" shape="184.80,-248.40 120.92,-218.53"/>
    </edge>
    <edge id="Fifth.WB.4" from="Fifth_Smithfield" to="Fifth_Wood" name="Fifth Avenue" priority="2" spreadType="center">
        <lane id="Fifth.WB.4_0" index="0" speed="11.18" length="152.39" shape="108.55,-210.75 -27.57,-142.24"/>
    </edge>
    <edge id="Fifth.WB.5" from="Fifth_Wood" to="Fifth_Market" name="Fifth Avenue" priority="2" spreadType="center">
        <lane id="Fifth.WB.5_0" index="0" speed="11.18" length="150.38" shape="-40.46,-135.77 -174.96,-68.52"/>
    </edge>
    <edge id="Fifth.WB.6" from="Fifth_Market" to="Liberty_Fifth" name="Fifth Avenue" priority="2" spreadType="center">
        <lane id="Fifth.WB.6_0" index="0" speed="11.18" length="39.94" shape="-184.86,-62.73 -217.99,-40.42"/>
    </edge>
    <edge id="FifthExt.NB.1" from="Liberty_Fifth" to="Penn_Fifth" name="Fifth Avenue" priority="2">
        <lane id="FifthExt.NB.1_0" index="0" speed="11.18" length="76.55" shape="-231.18,-22.55 -257.88,49.19"/>
    </edge>
    <edge id="FifthExt.SB.1" from="Penn_Fifth" to="Liberty_Fifth" name="Fifth Avenue" priority="2">
        <lane id="FifthExt.SB.1_0" index="0" speed="11.18" length="76.55" shape="-260.88,48.08 -234.18,-23.66"/>
    </edge>
    <edge id="Garage.MellonSquare.EB.1" from="MellonSquare_garage" to="MellonSquare_gate" name="Mellon Square garage" priority="1">
        <lane id="Garage.MellonSquare.EB.1_0" index="0" speed="4.47" length="42.72" shape="208.30,-116.44 246.67,-135.20"/>
    </edge>
    <edge id="Garage.MellonSquare.WB.1" from="MellonSquare_gate" to="MellonSquare_garage" name="Mellon Square garage" priority="1">
        <lane id="Garage.MellonSquare.WB.1_0" index="0" speed="4.47" length="42.72" shape="248.08,-132.32 209.70,-113.56"/>
    </edge>
    <edge id="Garage.NinthPenn.EB.1" from="NinthPenn_garage" to="NinthPenn_gate" name="Ninth and Penn garage" priority="1">
        <lane id="Garage.NinthPenn.EB.1_0" index="0" speed="4.47" length="39.25" shape="63.52,254.49 100.67,267.13"/>
    </edge>
    <edge id="Garage.NinthPenn.WB.1" from="NinthPenn_gate" to="NinthPenn_garage" name="Ninth and Penn garage" priority="1">
        <lane id="Garage.NinthPenn.WB.1_0" index="0" speed="4.47" length="39.25" shape="99.64,270.16 62.48,257.51"/>
    </edge>
    <edge id="Garage.Oliver.NB.1" from="Oliver_garage" to="Oliver_gate" name="Oliver garage" priority="1">
        <lane id="Garage.Oliver.NB.1_0" index="0" speed="4.47" length="44.48" shape="59.44,-142.70 78.97,-102.74"/>
    </edge>
    <edge id="Garage.Oliver.SB.1" from="Oliver_gate" to="Oliver_garage" name="Oliver garage" priority="1">
        <lane id="Garage.Oliver.SB.1_0" index="0" speed="4.47" length="44.48" shape="76.10,-101.34 56.56,-141.30"/>
    </edge>
    <edge id="Garage.SixthStreet.EB.1" from="SixthStreet_garage" to="SixthStreet_gate" name="Sixth Street garage" priority="1">
        <lane id="Garage.SixthStreet.EB.1_0" index="0" speed="4.47" length="42.12" shape="-253.51,137.48 -213.39,150.28"/>
    </edge>
    <edge id="Garage.SixthStreet.WB.1" from="SixthStreet_gate" to="SixthStreet_garage" name="Sixth Street garage" priority="1">
        <lane id="Garage.SixthStreet.WB.1_0" index="0" speed="4.47" length="42.12" shape="-214.36,153.33 -254.49,140.52"/>
    </edge>
    <edge id="Garage.SmithfieldLiberty.EB.1" from="SmithfieldLiberty_garage" to="SmithfieldLiberty_gate" name="Smithfield-Liberty garage" priority="1">
        <lane id="Garage.SmithfieldLiberty.EB.1_0" index="0" speed="4.47" length="45.83" shape="184.27,38.58 225.08,17.72"/>
    </edge>
    <edge id="Garage.SmithfieldLiberty.WB.1" from="SmithfieldLiberty_gate" to="SmithfieldLiberty_garage" name="Smithfield-Liberty garage" priority="1">
        <lane id="Garage.SmithfieldLiberty.WB.1_0" index="0" speed="4.47" length="45.83" shape="226.53,20.57 185.73,41.42"/>
    </edge>
    <edge id="Garage.TheaterSquare.NB.1" from="TheaterSquare_gate" to="TheaterSquare_garage" name="Theater Square garage" priority="1">
        <lane id="Garage.TheaterSquare.NB.1_0" index="0" speed="4.47" length="44.07" shape="-102.28,114.80 -116.49,156.52"/>
    </edge>
    <edge id="Garage.TheaterSquare.SB.1" from="TheaterSquare_garage" to="TheaterSquare_gate" name="Theater Square garage" priority="1">
        <lane id="Garage.TheaterSquare.SB.1_0" index="0" speed="4.47" length="44.07" shape="-119.51,155.48 -105.31,113.77"/>
    </edge>
    <edge id="Grant.NB.1" from="Grant_south" to="Fifth_Grant" name="Grant Street" priority="2">
        <lane id="Grant.NB.1_0" index="0" speed="11.18" length="120.63" shape="217.28,-405.18 271.98,-297.66"/>
        <lane id="Grant.NB.1_1" index="1" speed="11.18" length="120.63" shape="214.43,-403.73 269.13,-296.21"/>
    </edge>
    <edge id="Grant.NB.2" from="Fifth_Grant" to="Oliver_Grant" name="Grant Street" priority="2">
        <lane id="Grant.NB.2_0" index="0" speed="11.18" length="75.96" shape="278.54,-284.48 311.83,-216.20"/>
        <lane id="Grant.NB.2_1" index="1" speed="11.18" length="75.96" shape="275.67,-283.08 308.95,-214.80"/>
    </edge>
    <edge id="Grant.NB.3" from="Oliver_Grant" to="SixthAve_Grant" name="Grant Street" priority="2">
        <lane id="Grant.NB.3_0" index="0" speed="11.18" length="65.51" shape="316.73,-206.40 346.68,-148.13"/>
        <lane id="Grant.NB.3_1" index="1" speed="11.18" length="65.51" shape="313.89,-204.93 343.83,-146.67"/>
    </edge>
    <edge id="Grant.NB.4" from="SixthAve_Grant" to="SeventhAve_Grant" name="Grant Street" priority="2">
        <lane id="Grant.NB.4_0" index="0" speed="11.18" length="150.89" shape="356.21,-129.62 425.44,4.45"/>
        <lane id="Grant.NB.4_1" index="1" speed="11.18" length="150.89" shape="353.37,-128.15 422.60,5.92"/>
    </edge>
    <edge id="Grant.NB.5" from="SeventhAve_Grant" to="Grant_north" name="Grant Street" priority="2">
        <lane id="Grant.NB.5_0" index="0" speed="11.18" length="129.01" shape="435.09,23.15 494.27,137.80"/>
        <lane id="Grant.NB.5_1" index="1" speed="11.18" length="129.01" shape="432.25,24.62 491.42,139.27"/>
    </edge>
    <edge id="Grant.SB.1" from="Fifth_Grant" to="Grant_south" name="Grant Street" priority="2">
        <lane id="Grant.SB.1_0" index="0" speed="11.18" length="120.63" shape="263.42,-293.31 208.72,-400.82"/>
        <lane id="Grant.SB.1_1" index="1" speed="11.18" length="120.63" shape="266.27,-294.76 211.57,-402.27"/>
    </edge>
    <edge id="Grant.SB.2" from="Oliver_Grant" to="Fifth_Grant" name="Grant Street" priority="2">
        <lane id="Grant.SB.2_0" index="0" speed="11.18" length="75.96" shape="303.20,-211.99 269.91,-280.27"/>
        <lane id="Grant.SB.2_1" index="1" speed="11.18" length="75.96" shape="306.08,-213.40 272.79,-281.68"/>
    </edge>
    <edge id="Grant.SB.3" from="SixthAve_Grant" to="Oliver_Grant" name="Grant Street" priority="2">
        <lane id="Grant.SB.3_0" index="0" speed="11.18" length="65.51" shape="338.14,-143.74 308.20,-202.01"/>
        <lane id="Grant.SB.3_1" index="1" speed="11.18" length="65.51" shape="340.98,-145.21 311.04,-203.47"/>
    </edge>
    <edge id="Grant.SB.4" from="SeventhAve_Grant" to="SixthAve_Grant" name="Grant Street" priority="2">
        <lane id="Grant.SB.4_0" index="0" speed="11.18" length="150.89" shape="416.91,8.85 347.68,-125.21"/>
        <lane id="Grant.SB.4_1" index="1" speed="11.18" length="150.89" shape="419.75,7.39 350.53,-126.68"/>
    </edge>
    <edge id="Grant.SB.5" from="Grant_north" to="SeventhAve_Grant" name="Grant Street" priority="2">
        <lane id="Grant.SB.5_0" index="0" speed="11.18" length="129.01" shape="485.73,142.20 426.56,27.56"/>
        <lane id="Grant.SB.5_1" index="1" speed="11.18" length="129.01" shape="488.58,140.73 429.41,26.09"/>
    </edge>
    <edge id="Liberty.EB.1" from="Liberty_west" to="Liberty_Stanwix" name="Liberty Avenue" priority="2">
        <lane id="Liberty.EB.1_0" index="0" speed="11.18" length="106.42" shape="-449.41,-84.76 -343.80,-71.67"/>
        <lane id="Liberty.EB.1_1" index="1" speed="11.18" length="106.42" shape="-449.80,-81.59 -344.19,-68.50"/>
    </edge>
    <edge id="Liberty.EB.2" from="Liberty_Stanwix" to="Liberty_Fifth" name="Liberty Avenue" priority="2">
        <lane id="Liberty.EB.2_0" index="0" speed="11.18" length="86.46" shape="-317.03,-66.21 -234.68,-39.86"/>
        <lane id="Liberty.EB.2_1" index="1" speed="11.18" length="86.46" shape="-318.00,-63.16 -235.66,-36.81"/>
    </edge>
    <edge id="Liberty.EB.3" from="Liberty_Fifth" to="Liberty_6th" name="Liberty Avenue" priority="2">
        <lane id="Liberty.EB.3_0" index="0" speed="11.18" length="57.95" shape="-217.13,-34.06 -162.23,-15.52"/>
        <lane id="Liberty.EB.3_1" index="1" speed="11.18" length="57.95" shape="-218.16,-31.03 -163.25,-12.49"/>
    </edge>
    <edge id="Liberty.EB.4" from="Liberty_6th" to="Liberty_7th" name="Liberty Avenue" priority="2">
        <lane id="Liberty.EB.4_0" index="0" speed="11.18" length="148.35" shape="-143.77,-9.33 -2.94,37.31"/>
        <lane id="Liberty.EB.4_1" index="1" speed="11.18" length="148.35" shape="-144.78,-6.29 -3.95,40.35"/>
    </edge>
    <edge id="Liberty.EB.5" from="Liberty_7th" to="Liberty_Wood" name="Liberty Avenue" priority="2">
        <lane id="Liberty.EB.5_0" index="0" speed="11.18" length="42.58" shape="14.93,43.42 55.13,57.43"/>
        <lane id="Liberty.EB.5_1" index="1" speed="11.18" length="42.58" shape="13.87,46.44 54.08,60.45"/>
    </edge>
    <edge id="Liberty.EB.6" from="Liberty_Wood" to="Liberty_9th" name="Liberty Avenue" priority="2">
        <lane id="Liberty.EB.6_0" index="0" speed="11.18" length="94.50" shape="71.43,63.11 160.71,94.05"/>
        <lane id="Liberty.EB.6_1" index="1" speed="11.18" length="94.50" shape="70.38,66.13 159.67,97.07"/>
    </edge>
    <edge id="Liberty.EB.7" from="Liberty_9th" to="Liberty_SeventhAve" name="Liberty Avenue" priority="2">
        <lane id="Liberty.EB.7_0" index="0" speed="11.18" length="41.72" shape="180.20,100.56 219.92,113.33"/>
        <lane id="Liberty.EB.7_1" index="1" speed="11.18" length="41.72" shape="179.22,103.61 218.94,116.37"/>
    </edge>
    <edge id="Liberty.EB.8" from="Liberty_SeventhAve" to="Liberty_Smithfield" name="Liberty Avenue" priority="2">
        <lane id="Liberty.EB.8_0" index="0" speed="11.18" length="40.64" shape="243.46,121.26 281.91,134.46"/>
        <lane id="Liberty.EB.8_1" index="1" speed="11.18" length="40.64" shape="242.43,124.29 280.87,137.49"/>
    </edge>
    <edge id="Liberty.EB.9" from="Liberty_Smithfield" to="Liberty_east" name="Liberty Avenue" priority="2">
        <lane id="Liberty.EB.9_0" index="0" speed="11.18" length="115.95" shape="293.44,138.42 402.62,177.48"/>
        <lane id="Liberty.EB.9_1" index="1" speed="11.18" length="115.95" shape="292.36,141.43 401.54,180.49"/>
    </edge>
    <edge id="Liberty.WB.1" from="Liberty_Stanwix" to="Liberty_west" name="Liberty Avenue" priority="2">
        <lane id="Liberty.WB.1_0" index="0" speed="11.18" length="106.42" shape="-344.98,-62.14 -450.59,-75.24"/>
        <lane id="Liberty.WB.1_1" index="1" speed="11.18" length="106.42" shape="-344.59,-65.32 -450.20,-78.41"/>
    </edge>
    <edge id="Liberty.WB.2" from="Liberty_Fifth" to="Liberty_Stanwix" name="Liberty Avenue" priority="2">
        <lane id="Liberty.WB.2_0" index="0" speed="11.18" length="86.46" shape="-237.61,-30.71 -319.95,-57.06"/>
        <lane id="Liberty.WB.2_1" index="1" speed="11.18" length="86.46" shape="-236.63,-33.76 -318.98,-60.11"/>
    </edge>
    <edge id="Liberty.WB.3" from="Liberty_6th" to="Liberty_Fifth" name="Liberty Avenue" priority="2">
        <lane id="Liberty.WB.3_0" index="0" speed="11.18" length="57.95" shape="-165.30,-6.42 -220.20,-24.96"/>
        <lane id="Liberty.WB.3_1" index="1" speed="11.18" length="57.95" shape="-164.28,-9.46 -219.18,-28.00"/>
    </edge>
    <edge id="Liberty.WB.4" from="Liberty_7th" to="Liberty_6th" name="Liberty Avenue" priority="2">
        <lane id="Liberty.WB.4_0" index="0" speed="11.18" length="148.35" shape="-5.96,46.42 -146.79,-0.22"/>
        <lane id="Liberty.WB.4_1" index="1" speed="11.18" length="148.35" shape="-4.95,43.38 -145.78,-3.26"/>
    </edge>
    <edge id="Liberty.WB.5" from="Liberty_Wood" to="Liberty_7th" name="Liberty Avenue" priority="2">
        <lane id="Liberty.WB.5_0" index="0" speed="11.18" length="42.58" shape="51.97,66.50 11.77,52.49"/>
        <lane id="Liberty.WB.5_1" index="1" speed="11.18" length="42.58" shape="53.03,63.48 12.82,49.47"/>
    </edge>
    <edge id="Liberty.WB.6" from="Liberty_9th" to="Liberty_Wood" name="Liberty Avenue" priority="2">
        <lane id="Liberty.WB.6_0" index="0" speed="11.18" length="94.50" shape="157.57,103.12 68.28,72.18"/>
        <lane id="Liberty.WB.6_1" index="1" speed="11.18" length="94.50" shape="158.62,100.10 69.33,69.15"/>
    </edge>
    <edge id="Liberty.WB.7" from="Liberty_SeventhAve" to="Liberty_9th" name="Liberty Avenue" priority="2">
        <lane id="Liberty.WB.7_0" index="0" speed="11.18" length="41.72" shape="216.98,122.47 177.27,109.70"/>
        <lane id="Liberty.WB.7_1" index="1" speed="11.18" length="41.72" shape="217.96,119.42 178.25,106.65"/>
    </edge>
    <edge id="Liberty.WB.8" from="Liberty_Smithfield" to="Liberty_SeventhAve" name="Liberty Avenue" priority="2">
        <lane id="Liberty.WB.8_0" index="0" speed="11.18" length="40.64" shape="278.79,143.54 240.35,130.34"/>
        <lane id="Liberty.WB.8_1" index="1" speed="11.18" length="40.64" shape="279.83,140.51 241.39,127.32"/>
    </edge>
    <edge id="Liberty.WB.9" from="Liberty_east" to="Liberty_Smithfield" name="Liberty Avenue" priority="2">
        <lane id="Liberty.WB.9_0" index="0" speed="11.18" length="115.95" shape="399.38,186.52 290.21,147.46"/>
        <lane id="Liberty.WB.9_1" index="1" speed="11.18" length="115.95" shape="400.46,183.51 291.29,144.44"/>
    </edge>
    <edge id="Market.SB.1" from="Liberty_6th" to="Fifth_Market" name="Market Street" priority="2" spreadType="center">
        <lane id="Market.SB.1_0" index="0" speed="11.18" length="45.00" shape="-158.20,-20.06 -177.49,-60.71"/>
    </edge>
    <edge id="Market.SB.2" from="Fifth_Market" to="Market_south" name="Market Street" priority="2" spreadType="center">
        <lane id="Market.SB.2_0" index="0" speed="11.18" length="61.91" shape="-182.42,-71.09 -209.00,-127.00"/>
    </edge>
    <edge id="Oliver.EB.1" from="Oliver_Wood" to="Oliver_gate" name="Oliver Avenue" priority="2" spreadType="center">
        <lane id="Oliver.EB.1_0" index="0" speed="11.18" length="70.11" shape="10.49,-63.16 73.52,-93.85"/>
    </edge>
    <edge id="Oliver.EB.2" from="Oliver_gate" to="Oliver_Smithfield" name="Oliver Avenue" priority="2" spreadType="center">
        <lane id="Oliver.EB.2_0" index="0" speed="11.18" length="69.24" shape="86.46,-100.19 148.55,-130.82"/>
    </edge>
    <edge id="Oliver.EB.3" from="Oliver_Smithfield" to="Oliver_WmPenn" name="Oliver Avenue" priority="2" spreadType="center">
        <lane id="Oliver.EB.3_0" index="0" speed="11.18" length="73.66" shape="161.43,-137.17 227.48,-169.78"/>
    </edge>
    <edge id="Oliver.EB.4" from="Oliver_WmPenn" to="Oliver_Grant" name="Oliver Avenue" priority="2" spreadType="center">
        <lane id="Oliver.EB.4_0" index="0" speed="11.18" length="66.37" shape="240.61,-176.13 300.58,-204.54"/>
    </edge>
    <edge id="Penn.WB.1" from="Penn_east" to="Penn_9th" name="Penn Avenue" priority="2" spreadType="center">
        <lane id="Penn.WB.1_0" index="0" speed="11.18" length="110.07" shape="252.00,229.00 147.85,193.37"/>
    </edge>
    <edge id="Penn.WB.2" from="Penn_9th" to="Penn_7th" name="Penn Avenue" priority="2" spreadType="center">
        <lane id="Penn.WB.2_0" index="0" speed="11.18" length="151.25" shape="128.14,186.67 -15.17,138.31"/>
    </edge>
    <edge id="Penn.WB.3" from="Penn_7th" to="TheaterSquare_gate" name="Penn Avenue" priority="2" spreadType="center">
        <lane id="Penn.WB.3_0" index="0" speed="11.18" length="69.93" shape="-28.94,133.66 -95.19,111.30"/>
    </edge>
    <edge id="Penn.WB.4" from="TheaterSquare_gate" to="Penn_6th" name="Penn Avenue" priority="2" spreadType="center">
        <lane id="Penn.WB.4_0" index="0" speed="11.18" length="71.30" shape="-108.79,106.65 -176.17,83.36"/>
    </edge>
    <edge id="Penn.WB.5" from="Penn_6th" to="Penn_Fifth" name="Penn Avenue" priority="2" spreadType="center">
        <lane id="Penn.WB.5_0" index="0" speed="11.18" length="70.95" shape="-189.79,78.56 -256.56,54.59"/>
    </edge>
    <edge id="Penn.WB.6" from="Penn_Fifth" to="Penn_Stanwix" name="Penn Avenue" priority="2" spreadType="center">
        <lane id="Penn.WB.6_0" index="0" speed="11.18" length="77.23" shape="-265.92,52.94 -338.67,27.02"/>
        <lane id="Penn.WB.6_1" index="1" speed="11.18" length="77.23" shape="-264.85,49.93 -337.60,24.01"/>
    </edge>
    <edge id="Penn.WB.7" from="Penn_Stanwix" to="Penn_west" name="Penn Avenue" priority="2" spreadType="center">
        <lane id="Penn.WB.7_0" index="0" speed="11.18" length="78.33" shape="-358.97,17.18 -425.83,-23.63"/>
        <lane id="Penn.WB.7_1" index="1" speed="11.18" length="78.33" shape="-357.31,14.45 -424.17,-26.37"/>
    </edge>
    <edge id="SeventhAve.EB.1" from="Liberty_SeventhAve" to="SeventhAve_Smithfield" name="Seventh Avenue" priority="2">
        <lane id="SeventhAve.EB.1_0" index="0" speed="11.18" length="25.43" shape="237.95,106.77 259.84,93.84"/>
        <lane id="SeventhAve.EB.1_1" index="1" speed="11.18" length="25.43" shape="239.57,109.53 261.47,96.59"/>
    </edge>
    <edge id="SeventhAve.EB.2" from="SeventhAve_Smithfield" to="SeventhAve_WmPenn" name="Seventh Avenue" priority="2">
        <lane id="SeventhAve.EB.2_0" index="0" speed="11.18" length="81.64" shape="273.25,86.51 346.26,50.00"/>
        <lane id="SeventhAve.EB.2_1" index="1" speed="11.18" length="81.64" shape="274.68,89.37 347.69,52.86"/>
    </edge>
    <edge id="SeventhAve.EB.3" from="SeventhAve_WmPenn" to="SeventhAve_Grant" name="Seventh Avenue" priority="2">
        <lane id="SeventhAve.EB.3_0" index="0" speed="11.18" length="61.34" shape="359.42,43.47 414.44,16.35"/>
        <lane id="SeventhAve.EB.3_1" index="1" speed="11.18" length="61.34" shape="360.84,46.34 415.86,19.22"/>
    </edge>
    <edge id="SeventhAve.EB.4" from="SeventhAve_Grant" to="SeventhAve_east" name="Seventh Avenue" priority="2">
        <lane id="SeventhAve.EB.4_0" index="0" speed="11.18" length="116.48" shape="433.33,7.05 537.88,-44.31"/>
        <lane id="SeventhAve.EB.4_1" index="1" speed="11.18" length="116.48" shape="434.74,9.92 539.29,-41.44"/>
    </edge>
    <edge id="SeventhAve.WB.1" from="SeventhAve_Smithfield" to="Liberty_SeventhAve" name="Seventh Avenue" priority="2">
        <lane id="SeventhAve.WB.1_0" index="0" speed="11.18" length="25.43" shape="264.72,102.10 242.83,115.04"/>
        <lane id="SeventhAve.WB.1_1" index="1" speed="11.18" length="25.43" shape="263.10,99.35 241.20,112.28"/>
    </edge>
    <edge id="SeventhAve.WB.2" from="SeventhAve_WmPenn" to="SeventhAve_Smithfield" name="Seventh Avenue" priority="2">
        <lane id="SeventhAve.WB.2_0" index="0" speed="11.18" length="81.64" shape="350.56,58.59 277.54,95.10"/>
        <lane id="SeventhAve.WB.2_1" index="1" speed="11.18" length="81.64" shape="349.13,55.73 276.11,92.24"/>
    </edge>
    <edge id="SeventhAve.WB.3" from="SeventhAve_Grant" to="SeventhAve_WmPenn" name="Seventh Avenue" priority="2">
        <lane id="SeventhAve.WB.3_0" index="0" speed="11.18" length="61.34" shape="418.69,24.96 363.67,52.08"/>
        <lane id="SeventhAve.WB.3_1" index="1" speed="11.18" length="61.34" shape="417.27,22.09 362.25,49.21"/>
    </edge>
    <edge id="SeventhAve.WB.4" from="SeventhAve_east" to="SeventhAve_Grant" name="Seventh Avenue" priority="2">
        <lane id="SeventhAve.WB.4_0" index="0" speed="11.18" length="116.48" shape="542.12,-35.69 437.57,15.67"/>
        <lane id="SeventhAve.WB.4_1" index="1" speed="11.18" length="116.48" shape="540.71,-38.56 436.16,12.79"/>
    </edge>
    <edge id="SixthAve.EB.1" from="Liberty_7th" to="SixthAve_Wood" name="Sixth Avenue" priority="2">
        <lane id="SixthAve.EB.1_0" index="0" speed="11.18" length="27.61" shape="11.92,34.35 33.80,17.52"/>
    </edge>
    <edge id="SixthAve.EB.2" from="SixthAve_Wood" to="SixthAve_Smithfield" name="Sixth Avenue" priority="2">
        <lane id="SixthAve.EB.2_0" index="0" speed="11.18" length="152.84" shape="46.79,9.36 183.85,-58.26"/>
    </edge>
    <edge id="SixthAve.EB.3" from="SixthAve_Smithfield" to="SixthAve_WmPenn" name="Sixth Avenue" priority="2">
        <lane id="SixthAve.EB.3_0" index="0" speed="11.18" length="77.98" shape="196.78,-64.64 266.69,-99.18"/>
    </edge>
    <edge id="SixthAve.EB.4" from="SixthAve_WmPenn" to="SixthAve_Grant" name="Sixth Avenue" priority="2">
        <lane id="SixthAve.EB.4_0" index="0" speed="11.18" length="63.64" shape="279.84,-105.66 336.92,-133.81"/>
    </edge>
    <edge id="SixthAve.EB.5" from="SixthAve_Grant" to="SixthAve_east" name="Sixth Avenue" priority="2">
        <lane id="SixthAve.EB.5_0" index="0" speed="11.18" length="107.40" shape="354.91,-145.77 453.05,-189.39"/>
        <lane id="SixthAve.EB.5_1" index="1" speed="11.18" length="107.40" shape="356.21,-142.84 454.35,-186.46"/>
    </edge>
    <edge id="SixthAve.WB.1" from="SixthAve_Wood" to="Liberty_7th" name="Sixth Avenue" priority="2">
        <lane id="SixthAve.WB.1_0" index="0" speed="11.18" length="27.61" shape="35.75,20.06 13.87,36.89"/>
    </edge>
    <edge id="SixthAve.WB.2" from="SixthAve_Smithfield" to="SixthAve_Wood" name="Sixth Avenue" priority="2">
        <lane id="SixthAve.WB.2_0" index="0" speed="11.18" length="152.84" shape="185.27,-55.39 48.20,12.23"/>
    </edge>
    <edge id="SixthAve.WB.3" from="SixthAve_WmPenn" to="SixthAve_Smithfield" name="Sixth Avenue" priority="2">
        <lane id="SixthAve.WB.3_0" index="0" speed="11.18" length="77.98" shape="268.11,-96.31 198.19,-61.77"/>
    </edge>
    <edge id="SixthAve.WB.4" from="SixthAve_Grant" to="SixthAve_WmPenn" name="Sixth Avenue" priority="2">
        <lane id="SixthAve.WB.4_0" index="0" speed="11.18" length="63.64" shape="338.33,-130.94 281.26,-102.79"/>
    </edge>
    <edge id="SixthAve.WB.5" from="SixthAve_east" to="SixthAve_Grant" name="Sixth Avenue" priority="2">
        <lane id="SixthAve.WB.5_0" index="0" speed="11.18" length="107.40" shape="456.95,-180.61 358.81,-136.99"/>
        <lane id="SixthAve.WB.5_1" index="1" speed="11.18" length="107.40" shape="455.65,-183.54 357.51,-139.92"/>
    </edge>
    <edge id="Smithfield.NB.1" from="Smithfield_south" to="Fifth_Smithfield" name="Smithfield Street" priority="2" spreadType="center">
        <lane id="Smithfield.NB.1_0" index="0" speed="11.18" length="103.41" shape="65.42,-312.74 113.16,-221.01"/>
        <lane id="Smithfield.NB.1_1" index="1" speed="11.18" length="103.41" shape="62.58,-311.26 110.32,-219.53"/>
    </edge>
    <edge id="Smithfield.NB.2" from="Fifth_Smithfield" to="Oliver_Smithfield" name="Smithfield Street" priority="2" spreadType="center">
        <lane id="Smithfield.NB.2_0" index="0" speed="11.18" length="76.56" shape="119.69,-208.20 153.93,-139.72"/>
        <lane id="Smithfield.NB.2_1" index="1" speed="11.18" length="76.56" shape="116.83,-206.77 151.07,-138.29"/>
    </edge>
    <edge id="Smithfield.NB.3" from="Oliver_Smithfield" to="SixthAve_Smithfield" name="Smithfield Street" priority="2" spreadType="center">
        <lane id="Smithfield.NB.3_0" index="0" speed="11.18" length="69.48" shape="158.89,-129.67 189.28,-67.19"/>
        <lane id="Smithfield.NB.3_1" index="1" speed="11.18" length="69.48" shape="156.01,-128.27 186.40,-65.79"/>
    </edge>
    <edge id="Smithfield.NB.4" from="SixthAve_Smithfield" to="SmithfieldLiberty_gate" name="Smithfield Street" priority="2" spreadType="center">
        <lane id="Smithfield.NB.4_0" index="0" speed="11.18" length="74.39" shape="195.70,-54.27 229.31,12.09"/>
        <lane id="Smithfield.NB.4_1" index="1" speed="11.18" length="74.39" shape="192.84,-52.83 226.45,13.54"/>
    </edge>
    <edge id="Smithfield.NB.5" from="SmithfieldLiberty_gate" to="SeventhAve_Smithfield" name="Smithfield Street" priority="2" spreadType="center">
        <lane id="Smithfield.NB.5_0" index="0" speed="11.18" length="71.24" shape="233.56,20.48 265.74,84.03"/>
        <lane id="Smithfield.NB.5_1" index="1" speed="11.18" length="71.24" shape="230.70,21.93 262.89,85.48"/>
    </edge>
    <edge id="Smithfield.NB.6" from="SeventhAve_Smithfield" to="Liberty_Smithfield" name="Smithfield Street" priority="2" spreadType="center">
        <lane id="Smithfield.NB.6_0" index="0" speed="11.18" length="29.74" shape="275.00,103.02 287.64,129.94"/>
        <lane id="Smithfield.NB.6_1" index="1" speed="11.18" length="29.74" shape="272.10,104.38 284.74,131.30"/>
    </edge>
    <edge id="Stanwix.NB.1" from="Penn_Stanwix" to="Duquesne_Stanwix" name="Stanwix Street" priority="2">
        <lane id="Stanwix.NB.1_0" index="0" speed="11.18" length="138.10" shape="-345.75,30.48 -389.16,161.58"/>
        <lane id="Stanwix.NB.1_1" index="1" speed="11.18" length="138.10" shape="-348.79,29.48 -392.19,160.57"/>
    </edge>
    <edge id="Stanwix.NB.2" from="Liberty_Stanwix" to="Penn_Stanwix" name="Stanwix Street" priority="2">
        <lane id="Stanwix.NB.2_0" index="0" speed="11.18" length="68.41" shape="-326.67,-53.19 -341.26,13.65"/>
        <lane id="Stanwix.NB.2_1" index="1" speed="11.18" length="68.41" shape="-329.79,-53.88 -344.39,12.96"/>
    </edge>
    <edge id="Stanwix.NB.3" from="Stanwix_south" to="Liberty_Stanwix" name="Stanwix Street" priority="2">
        <lane id="Stanwix.NB.3_0" index="0" speed="11.18" length="113.35" shape="-378.64,-184.01 -331.14,-81.09"/>
        <lane id="Stanwix.NB.3_1" index="1" speed="11.18" length="113.35" shape="-381.55,-182.67 -334.05,-79.75"/>
    </edge>
    <edge id="Stanwix.SB.1" from="Duquesne_Stanwix" to="Penn_Stanwix" name="Stanwix Street" priority="2">
        <lane id="Stanwix.SB.1_0" index="0" speed="11.18" length="138.10" shape="-398.27,158.56 -354.87,27.46"/>
        <lane id="Stanwix.SB.1_1" index="1" speed="11.18" length="138.10" shape="-395.23,159.57 -351.83,28.47"/>
    </edge>
    <edge id="Stanwix.SB.2" from="Penn_Stanwix" to="Liberty_Stanwix" name="Stanwix Street" priority="2">
        <lane id="Stanwix.SB.2_0" index="0" speed="11.18" length="68.41" shape="-350.64,11.60 -336.04,-55.24"/>
        <lane id="Stanwix.SB.2_1" index="1" speed="11.18" length="68.41" shape="-347.51,12.28 -332.92,-54.56"/>
    </edge>
    <edge id="Stanwix.SB.3" from="Liberty_Stanwix" to="Stanwix_south" name="Stanwix Street" priority="2">
        <lane id="Stanwix.SB.3_0" index="0" speed="11.18" length="113.35" shape="-339.86,-77.07 -387.36,-179.99"/>
        <lane id="Stanwix.SB.3_1" index="1" speed="11.18" length="113.35" shape="-336.95,-78.41 -384.45,-181.33"/>
    </edge>
    <edge id="WmPenn.NB.1" from="SeventhAve_WmPenn" to="WmPenn_north" name="William Penn Place" priority="2">
        <lane id="WmPenn.NB.1_0" index="0" speed="11.18" length="83.92" shape="361.19,59.57 399.42,134.27"/>
    </edge>
    <edge id="WmPenn.SB.1" from="WmPenn_north" to="SeventhAve_WmPenn" name="William Penn Place" priority="2">
        <lane id="WmPenn.SB.1_0" index="0" speed="11.18" length="83.92" shape="396.58,135.73 358.34,61.03"/>
    </edge>
    <edge id="WmPenn.SB.2" from="SeventhAve_WmPenn" to="SixthAve_WmPenn" name="William Penn Place" priority="2" spreadType="center">
        <lane id="WmPenn.SB.2_0" index="0" speed="11.18" length="154.45" shape="348.66,42.50 276.02,-93.80"/>
        <lane id="WmPenn.SB.2_1" index="1" speed="11.18" length="154.45" shape="351.48,40.99 278.85,-95.31"/>
    </edge>
    <edge id="WmPenn.SB.3" from="SixthAve_WmPenn" to="MellonSquare_gate" name="William Penn Place" priority="2" spreadType="center">
        <lane id="WmPenn.SB.3_0" index="0" speed="11.18" length="26.79" shape="269.03,-106.66 256.02,-130.07"/>
        <lane id="WmPenn.SB.3_1" index="1" speed="11.18" length="26.79" shape="271.83,-108.21 258.82,-131.63"/>
    </edge>
    <edge id="WmPenn.SB.4" from="MellonSquare_gate" to="Oliver_WmPenn" name="William Penn Place" priority="2" spreadType="center">
        <lane id="WmPenn.SB.4_0" index="0" speed="11.18" length="28.00" shape="249.02,-142.67 235.42,-167.14"/>
        <lane id="WmPenn.SB.4_1" index="1" speed="11.18" length="28.00" shape="251.82,-144.22 238.22,-168.70"/>
    </edge>
    <edge id="WmPenn.SB.5" from="Oliver_WmPenn" to="Fifth_WmPenn" name="William Penn Place" priority="2" spreadType="center">
        <lane id="WmPenn.SB.5_0" index="0" speed="11.18" length="74.89" shape="229.85,-177.27 193.99,-243.01"/>
        <lane id="WmPenn.SB.5_1" index="1" speed="11.18" length="74.89" shape="232.66,-178.80 196.80,-244.54"/>
    </edge>
    <edge id="Wood.NB.1" from="SixthAve_Wood" to="Liberty_Wood" name="Wood Street" priority="2">
        <lane id="Wood.NB.1_0" index="0" speed="11.18" length="35.04" shape="45.99,20.27 61.90,51.49"/>
    </edge>
    <edge id="Wood.NB.2" from="Oliver_Wood" to="SixthAve_Wood" name="Wood Street" priority="2">
        <lane id="Wood.NB.2_0" index="0" speed="11.18" length="69.92" shape="7.95,-55.68 39.22,6.86"/>
    </edge>
    <edge id="Wood.NB.3" from="Fifth_Wood" to="Oliver_Wood" name="Wood Street" priority="2">
        <lane id="Wood.NB.3_0" index="0" speed="11.18" length="76.40" shape="-30.11,-134.60 3.01,-65.75"/>
    </edge>
    <edge id="Wood.NB.4" from="Wood_south" to="Fifth_Wood" name="Wood Street" priority="2">
        <lane id="Wood.NB.4_0" index="0" speed="11.18" length="105.30" shape="-82.57,-238.72 -35.10,-144.73"/>
    </edge>
    <edge id="Wood.SB.1" from="Liberty_Wood" to="SixthAve_Wood" name="Wood Street" priority="2">
        <lane id="Wood.SB.1_0" index="0" speed="11.18" length="35.04" shape="59.05,52.95 43.14,21.72"/>
    </edge>
    <edge id="Wood.SB.2" from="SixthAve_Wood" to="Oliver_Wood" name="Wood Street" priority="2">
        <lane id="Wood.SB.2_0" index="0" speed="11.18" length="69.92" shape="36.36,8.29 5.09,-54.25"/>
    </edge>
    <edge id="Wood.SB.3" from="Oliver_Wood" to="Fifth_Wood" name="Wood Street" priority="2">
        <lane id="Wood.SB.3_0" index="0" speed="11.18" length="76.40" shape="0.12,-64.37 -32.99,-133.22"/>
    </edge>
    <edge id="Wood.SB.4" from="Fifth_Wood" to="Wood_south" name="Wood Street" priority="2">
        <lane id="Wood.SB.4_0" index="0" speed="11.18" length="105.30" shape="-37.96,-143.29 -85.43,-237.28"/>
    </edge>

    <tlLogic id="Duquesne_6th" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGgrrrrGGGgrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrr"/>
        <phase duration="40" state="rrrrGGGgrrrrGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyy"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Duquesne_7th" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGgrrrrGGGgrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrr"/>
        <phase duration="40" state="rrrrGGGgrrrrGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyy"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Duquesne_9th" type="static" programID="0" offset="0">
        <phase duration="40" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrr"/>
        <phase duration="40" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Duquesne_Stanwix" type="static" programID="0" offset="0">
        <phase duration="40" state="GGgrrrGGG"/>
        <phase duration="3"  state="yyyrrryyy"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="40" state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Fifth_Grant" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGrrrrGGg"/>
        <phase duration="3"  state="yyyrrrryyy"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
        <phase duration="40" state="rrrGGGGrrr"/>
        <phase duration="3"  state="rrryyyyrrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Fifth_Market" type="static" programID="0" offset="0">
        <phase duration="40" state="GGrr"/>
        <phase duration="3"  state="yyrr"/>
        <phase duration="2"  state="rrrr"/>
        <phase duration="40" state="rrGG"/>
        <phase duration="3"  state="rryy"/>
        <phase duration="2"  state="rrrr"/>
    </tlLogic>
    <tlLogic id="Fifth_Smithfield" type="static" programID="0" offset="0">
        <phase duration="40" state="GGrrr"/>
        <phase duration="3"  state="yyrrr"/>
        <phase duration="2"  state="rrrrr"/>
        <phase duration="40" state="rrGGG"/>
        <phase duration="3"  state="rryyy"/>
        <phase duration="2"  state="rrrrr"/>
    </tlLogic>
    <tlLogic id="Fifth_WmPenn" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="40" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="Fifth_Wood" type="static" programID="0" offset="0">
        <phase duration="40" state="GGrrrGg"/>
        <phase duration="3"  state="yyrrryy"/>
        <phase duration="2"  state="rrrrrrr"/>
        <phase duration="40" state="rrGGGrr"/>
        <phase duration="3"  state="rryyyrr"/>
        <phase duration="2"  state="rrrrrrr"/>
    </tlLogic>
    <tlLogic id="Liberty_6th" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGgGGGgrrr"/>
        <phase duration="3"  state="yyyyyyyyrrr"/>
        <phase duration="2"  state="rrrrrrrrrrr"/>
        <phase duration="40" state="GrrrrrrrGGG"/>
        <phase duration="3"  state="yrrrrrrryyy"/>
        <phase duration="2"  state="rrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Liberty_7th" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGgrrrGGGgrrr"/>
        <phase duration="3"  state="yyyyrrryyyyrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrr"/>
        <phase duration="40" state="rrrrGGgrrrrGGg"/>
        <phase duration="3"  state="rrrryyyrrrryyy"/>
        <phase duration="2"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Liberty_9th" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGGGgrr"/>
        <phase duration="3"  state="yyyyyyrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
        <phase duration="40" state="GrrrrrGG"/>
        <phase duration="3"  state="yrrrrryy"/>
        <phase duration="2"  state="rrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Liberty_Fifth" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGrrrGGgrr"/>
        <phase duration="3"  state="yyyrrryyyrr"/>
        <phase duration="2"  state="rrrrrrrrrrr"/>
        <phase duration="40" state="rrrGGgrrrGg"/>
        <phase duration="3"  state="rrryyyrrryy"/>
        <phase duration="2"  state="rrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Liberty_SeventhAve" type="static" programID="0" offset="0">
        <phase duration="40" state="GGgrrGGG"/>
        <phase duration="3"  state="yyyrryyy"/>
        <phase duration="2"  state="rrrrrrrr"/>
        <phase duration="40" state="rrrGGGrr"/>
        <phase duration="3"  state="rrryyyrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Liberty_Smithfield" type="static" programID="0" offset="0">
        <phase duration="40" state="GGrrrGG"/>
        <phase duration="3"  state="yyrrryy"/>
        <phase duration="2"  state="rrrrrrr"/>
        <phase duration="40" state="rrGGGrr"/>
        <phase duration="3"  state="rryyyrr"/>
        <phase duration="2"  state="rrrrrrr"/>
    </tlLogic>
    <tlLogic id="Liberty_Stanwix" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrr"/>
        <phase duration="40" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Liberty_Wood" type="static" programID="0" offset="0">
        <phase duration="40" state="GGgrrGGG"/>
        <phase duration="3"  state="yyyrryyy"/>
        <phase duration="2"  state="rrrrrrrr"/>
        <phase duration="40" state="rrrGGGrr"/>
        <phase duration="3"  state="rrryyyrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Oliver_Grant" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGGrr"/>
        <phase duration="3"  state="yyyyrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="40" state="rrrrGG"/>
        <phase duration="3"  state="rrrryy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="Oliver_Smithfield" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGrr"/>
        <phase duration="3"  state="yyyrr"/>
        <phase duration="2"  state="rrrrr"/>
        <phase duration="40" state="rrrGG"/>
        <phase duration="3"  state="rrryy"/>
        <phase duration="2"  state="rrrrr"/>
    </tlLogic>
    <tlLogic id="Oliver_WmPenn" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGrr"/>
        <phase duration="3"  state="yyyrr"/>
        <phase duration="2"  state="rrrrr"/>
        <phase duration="40" state="rrrGG"/>
        <phase duration="3"  state="rrryy"/>
        <phase duration="2"  state="rrrrr"/>
    </tlLogic>
    <tlLogic id="Penn_6th" type="static" programID="0" offset="0">
        <phase duration="40" state="rrrGgGG"/>
        <phase duration="3"  state="rrryyyy"/>
        <phase duration="2"  state="rrrrrrr"/>
        <phase duration="40" state="GGGrrrr"/>
        <phase duration="3"  state="yyyrrrr"/>
        <phase duration="2"  state="rrrrrrr"/>
    </tlLogic>
    <tlLogic id="Penn_7th" type="static" programID="0" offset="0">
        <phase duration="40" state="rrrGgGG"/>
        <phase duration="3"  state="rrryyyy"/>
        <phase duration="2"  state="rrrrrrr"/>
        <phase duration="40" state="GGGrrrr"/>
        <phase duration="3"  state="yyyrrrr"/>
        <phase duration="2"  state="rrrrrrr"/>
    </tlLogic>
    <tlLogic id="Penn_9th" type="static" programID="0" offset="0">
        <phase duration="40" state="rrrGGgGGG"/>
        <phase duration="3"  state="rrryyyyyy"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="40" state="GGGrrrrrr"/>
        <phase duration="3"  state="yyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Penn_Fifth" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGr"/>
        <phase duration="3"  state="yyyr"/>
        <phase duration="2"  state="rrrr"/>
        <phase duration="40" state="rrrG"/>
        <phase duration="3"  state="rrry"/>
        <phase duration="2"  state="rrrr"/>
    </tlLogic>
    <tlLogic id="Penn_Stanwix" type="static" programID="0" offset="0">
        <phase duration="40" state="rrrrGGgGGG"/>
        <phase duration="3"  state="rrrryyyyyy"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
        <phase duration="40" state="GGGGrrrrrr"/>
        <phase duration="3"  state="yyyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="SeventhAve_Grant" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrr"/>
        <phase duration="40" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="SeventhAve_Smithfield" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGrrrrGGg"/>
        <phase duration="3"  state="yyyrrrryyy"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
        <phase duration="40" state="rrrGGGGrrr"/>
        <phase duration="3"  state="rrryyyyrrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="SeventhAve_WmPenn" type="static" programID="0" offset="0">
        <phase duration="40" state="rrrrGGGgGGGg"/>
        <phase duration="3"  state="rrrryyyyyyyy"/>
        <phase duration="2"  state="rrrrrrrrrrrr"/>
        <phase duration="40" state="GGGGGrrrrrrr"/>
        <phase duration="3"  state="yyyyyrrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="SixthAve_Grant" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGgrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrryyyyrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrr"/>
        <phase duration="40" state="rrrrGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyrrrryyyy"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="SixthAve_Smithfield" type="static" programID="0" offset="0">
        <phase duration="40" state="GGrrrrGg"/>
        <phase duration="3"  state="yyrrrryy"/>
        <phase duration="2"  state="rrrrrrrr"/>
        <phase duration="40" state="rrGGGGrr"/>
        <phase duration="3"  state="rryyyyrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
    </tlLogic>
    <tlLogic id="SixthAve_WmPenn" type="static" programID="0" offset="0">
        <phase duration="40" state="rrrrGgGG"/>
        <phase duration="3"  state="rrrryyyy"/>
        <phase duration="2"  state="rrrrrrrr"/>
        <phase duration="40" state="GGGGrrrr"/>
        <phase duration="3"  state="yyyyrrrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
    </tlLogic>
    <tlLogic id="SixthAve_Wood" type="static" programID="0" offset="0">
        <phase duration="40" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrr"/>
        <phase duration="40" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
        <phase duration="2"  state="rrrrrrrrrrrr"/>
    </tlLogic>

    <junction id="Carson_Bridge" type="dead_end" x="18.00" y="543.00" incLanes="9th.NB.1_0 9th.NB.1_1" intLanes="" shape="18.00,543.00 24.06,545.05 18.00,543.00"/>
    <junction id="Cherry_south" type="dead_end" x="149.00" y="-327.00" incLanes="Cherry.SB.1_0 Cherry.SB.1_1" intLanes="" shape="146.21,-325.44 151.79,-328.56"/>
    <junction id="Clemente_Bridge" type="dead_end" x="-285.00" y="420.00" incLanes="6th.NB.1_0 6th.NB.1_1" intLanes="" shape="-285.00,420.00 -278.84,421.73 -285.00,420.00"/>
    <junction id="Duquesne_6th" type="traffic_light" x="-231.00" y="228.00" incLanes="Duquesne.WB.3_0 Duquesne.WB.3_1 6th.NB.2_0 Duquesne.EB.2_0 Duquesne.EB.2_1 6th.SB.1_0 6th.SB.1_1" intLanes=":Duquesne_6th_0_0 :Duquesne_6th_1_0 :Duquesne_6th_1_1 :Duquesne_6th_15_0 :Duquesne_6th_4_0 :Duquesne_6th_5_0 :Duquesne_6th_5_1 :Duquesne_6th_16_0 :Duquesne_6th_8_0 :Duquesne_6th_9_0 :Duquesne_6th_9_1 :Duquesne_6th_17_0 :Duquesne_6th_12_0 :Duquesne_6th_13_0 :Duquesne_6th_18_0" shape="-223.03,238.00 -218.35,226.09 -220.67,225.05 -222.48,223.96 -223.79,222.81 -224.60,221.61 -224.91,220.34 -224.72,219.02 -230.81,217.05 -232.20,218.92 -233.31,219.35 -234.71,219.45 -236.39,219.22 -238.34,218.65 -242.57,230.74 -240.62,232.01 -240.08,232.95 -239.82,234.07 -239.85,235.40 -240.16,236.93 -227.84,240.39 -226.82,238.42 -226.09,237.87 -225.22,237.62 -224.20,237.66">
        <request index="0"  response="000000000000000" foes="000000001100000" cont="0"/>
        <request index="1"  response="100000000000000" foes="111100011100000" cont="0"/>
        <request index="2"  response="100000010000000" foes="111100011100000" cont="0"/>
        <request index="3"  response="100011110000000" foes="110011111100000" cont="1"/>
        <request index="4"  response="000011000000000" foes="000011000000000" cont="0"/>
        <request index="5"  response="000111000001111" foes="100111000001111" cont="0"/>
        <request index="6"  response="000111000001111" foes="100111000001111" cont="0"/>
        <request index="7"  response="010111000001110" foes="010111000001110" cont="1"/>
        <request index="8"  response="000000000000000" foes="010000000001000" cont="0"/>
        <request index="9"  response="000000010000000" foes="110000011111000" cont="0"/>
        <request index="10" response="100000010000000" foes="110000011111000" cont="0"/>
        <request index="11" response="100000010000110" foes="110000011100110" cont="1"/>
        <request index="12" response="000000000000110" foes="000000000000110" cont="0"/>
        <request index="13" response="000111100001110" foes="000111110001110" cont="0"/>
        <request index="14" response="000111001101110" foes="000111001101110" cont="1"/>
    </junction>
    <junction id="Duquesne_7th" type="traffic_light" x="-73.00" y="290.00" incLanes="Duquesne.WB.4_0 Duquesne.WB.4_1 7th.NB.2_0 Duquesne.EB.3_0 Duquesne.EB.3_1 7th.SB.1_0 7th.SB.1_1" intLanes=":Duquesne_7th_0_0 :Duquesne_7th_1_0 :Duquesne_7th_1_1 :Duquesne_7th_15_0 :Duquesne_7th_4_0 :Duquesne_7th_5_0 :Duquesne_7th_5_1 :Duquesne_7th_16_0 :Duquesne_7th_8_0 :Duquesne_7th_9_0 :Duquesne_7th_9_1 :Duquesne_7th_17_0 :Duquesne_7th_12_0 :Duquesne_7th_13_0 :Duquesne_7th_18_0" shape="-65.09,300.19 -60.21,288.36 -62.55,287.26 -64.39,286.10 -65.72,284.90 -66.54,283.64 -66.84,282.32 -66.64,280.96 -72.71,278.95 -74.05,280.80 -75.11,281.23 -76.41,281.31 -77.97,281.06 -79.78,280.47 -84.45,292.38 -82.55,293.77 -82.03,294.78 -81.79,295.99 -81.85,297.42 -82.19,299.05 -69.87,302.51 -68.86,300.54 -68.13,300.01 -67.27,299.77 -66.25,299.83">
        <request index="0"  response="000000000000000" foes="000000001100000" cont="0"/>
        <request index="1"  response="100000000000000" foes="111100011100000" cont="0"/>
        <request index="2"  response="100000010000000" foes="111100011100000" cont="0"/>
        <request index="3"  response="100011110000000" foes="110011111100000" cont="1"/>
        <request index="4"  response="000011000000000" foes="000011000000000" cont="0"/>
        <request index="5"  response="000111000001111" foes="100111000001111" cont="0"/>
        <request index="6"  response="000111000001111" foes="100111000001111" cont="0"/>
        <request index="7"  response="010111000001110" foes="010111000001110" cont="1"/>
        <request index="8"  response="000000000000000" foes="010000000001000" cont="0"/>
        <request index="9"  response="000000010000000" foes="110000011111000" cont="0"/>
        <request index="10" response="100000010000000" foes="110000011111000" cont="0"/>
        <request index="11" response="100000010000110" foes="110000011100110" cont="1"/>
        <request index="12" response="000000000000110" foes="000000000000110" cont="0"/>
        <request index="13" response="000111100001110" foes="000111110001110" cont="0"/>
        <request index="14" response="000111001101110" foes="000111001101110" cont="1"/>
    </junction>
    <junction id="Duquesne_9th" type="traffic_light" x="82.00" y="354.00" incLanes="Duquesne.WB.5_0 Duquesne.WB.5_1 9th.NB.2_0 9th.NB.2_1 Duquesne.EB.4_0 Duquesne.EB.4_1 9th.SB.1_0 9th.SB.1_1" intLanes=":Duquesne_9th_0_0 :Duquesne_9th_1_0 :Duquesne_9th_1_1 :Duquesne_9th_16_0 :Duquesne_9th_4_0 :Duquesne_9th_5_0 :Duquesne_9th_5_1 :Duquesne_9th_17_0 :Duquesne_9th_8_0 :Duquesne_9th_9_0 :Duquesne_9th_9_1 :Duquesne_9th_18_0 :Duquesne_9th_12_0 :Duquesne_9th_13_0 :Duquesne_9th_13_1 :Duquesne_9th_19_0" shape="89.38,364.56 94.84,352.99 92.28,351.16 91.55,350.03 91.19,348.77 91.19,347.37 91.55,345.84 79.44,341.70 78.31,343.63 77.54,344.16 76.65,344.39 75.61,344.32 74.45,343.96 69.56,355.79 71.85,357.36 72.49,358.39 72.78,359.60 72.74,360.99 72.35,362.54 84.48,366.64 85.59,364.73 86.34,364.23 87.22,364.03 88.24,364.14">
        <request index="0"  response="0000000001100000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1111000011100000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1111000011100000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1110011011100000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000000000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000000000001000" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000100000001000" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110100000001000" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0110000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="1110000011110000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1110000011110000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1110000011100110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000000" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000100000000000" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000100000001000" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000100001101000" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="Duquesne_Stanwix" type="traffic_light" x="-397.00" y="170.00" incLanes="Duquesne.WB.2_0 Duquesne.WB.2_1 Stanwix.NB.1_0 Stanwix.NB.1_1 Duquesne.EB.1_0 Duquesne.EB.1_1" intLanes=":Duquesne_Stanwix_0_0 :Duquesne_Stanwix_0_1 :Duquesne_Stanwix_9_0 :Duquesne_Stanwix_3_0 :Duquesne_Stanwix_3_1 :Duquesne_Stanwix_5_0 :Duquesne_Stanwix_6_0 :Duquesne_Stanwix_7_0 :Duquesne_Stanwix_7_1" shape="-389.39,179.44 -385.17,167.35 -387.12,166.18 -387.67,165.38 -387.94,164.42 -387.93,163.33 -387.64,162.08 -399.79,158.06 -400.91,160.02 -401.68,160.58 -402.59,160.86 -403.64,160.85 -404.83,160.56 -408.97,172.68">
        <request index="0" response="000000000" foes="000100000" cont="0"/>
        <request index="1" response="000000000" foes="000100000" cont="0"/>
        <request index="2" response="110000000" foes="110100000" cont="1"/>
        <request index="3" response="110000000" foes="110000000" cont="0"/>
        <request index="4" response="110000000" foes="110000000" cont="0"/>
        <request index="5" response="110000111" foes="110000111" cont="0"/>
        <request index="6" response="000000000" foes="000000000" cont="0"/>
        <request index="7" response="000000000" foes="000111100" cont="0"/>
        <request index="8" response="000000000" foes="000111100" cont="0"/>
    </junction>
    <junction id="Duquesne_east" type="dead_end" x="190.00" y="405.00" incLanes="Duquesne.EB.5_0 Duquesne.EB.5_1" intLanes="" shape="190.00,405.00 192.73,399.21 190.00,405.00"/>
    <junction id="Duquesne_west" type="dead_end" x="-520.00" y="128.00" incLanes="Duquesne.WB.1_0 Duquesne.WB.1_1" intLanes="" shape="-520.00,128.00 -522.07,134.06 -520.00,128.00"/>
    <junction id="Fifth_Grant" type="traffic_light" x="271.00" y="-289.00" incLanes="Grant.SB.2_0 Grant.SB.2_1 Fifth.WB.1_0 Fifth.WB.1_1 Grant.NB.1_0 Grant.NB.1_1" intLanes=":Fifth_Grant_0_0 :Fifth_Grant_1_0 :Fifth_Grant_1_1 :Fifth_Grant_3_0 :Fifth_Grant_4_0 :Fifth_Grant_4_1 :Fifth_Grant_6_0 :Fifth_Grant_7_0 :Fifth_Grant_7_1 :Fifth_Grant_10_0" shape="268.48,-279.57 279.98,-285.18 279.41,-287.36 279.58,-288.29 280.04,-289.11 280.81,-289.83 281.87,-290.43 279.22,-296.26 276.86,-295.72 275.84,-295.92 274.93,-296.43 274.11,-297.25 273.40,-298.39 262.00,-292.58 262.60,-290.41 262.46,-289.47 262.01,-288.63 261.27,-287.89 260.22,-287.25 263.06,-281.51 265.26,-282.09 266.21,-281.92 267.07,-281.44 267.82,-280.66">
        <request index="0" response="0000000000" foes="0000110000" cont="0"/>
        <request index="1" response="0000000000" foes="1001110000" cont="0"/>
        <request index="2" response="0000000000" foes="1001110000" cont="0"/>
        <request index="3" response="0110000000" foes="0110000000" cont="0"/>
        <request index="4" response="1110000111" foes="1110000111" cont="0"/>
        <request index="5" response="1110000111" foes="1110000111" cont="0"/>
        <request index="6" response="1110000110" foes="1110000110" cont="0"/>
        <request index="7" response="0000000000" foes="0001111000" cont="0"/>
        <request index="8" response="0000000000" foes="0001111000" cont="0"/>
        <request index="9" response="0000000110" foes="0001110110" cont="1"/>
    </junction>
    <junction id="Fifth_Market" type="traffic_light" x="-180.00" y="-66.00" incLanes="Market.SB.1_0 Fifth.WB.5_0" intLanes=":Fifth_Market_0_0 :Fifth_Market_1_0 :Fifth_Market_2_0 :Fifth_Market_3_0" shape="-178.93,-60.02 -176.04,-61.39 -176.66,-63.75 -176.51,-64.76 -176.06,-65.65 -175.31,-66.42 -174.25,-67.09 -175.68,-69.95 -177.86,-69.36 -178.79,-69.51 -179.62,-69.97 -180.35,-70.72 -180.97,-71.77 -183.86,-70.40 -183.26,-67.99 -183.42,-66.89 -183.89,-65.87 -184.67,-64.93 -185.75,-64.05 -183.97,-61.40 -181.93,-62.24 -181.05,-62.17 -180.25,-61.78 -179.55,-61.06">
        <request index="0" response="0000" foes="0100" cont="0"/>
        <request index="1" response="0000" foes="1100" cont="0"/>
        <request index="2" response="0011" foes="0011" cont="0"/>
        <request index="3" response="0010" foes="0010" cont="0"/>
    </junction>
    <junction id="Fifth_Smithfield" type="traffic_light" x="115.00" y="-214.00" incLanes="Fifth.WB.3_0 Fifth.WB.3_1 Smithfield.NB.1_0 Smithfield.NB.1_1" intLanes=":Fifth_Smithfield_0_0 :Fifth_Smithfield_1_0 :Fifth_Smithfield_2_0 :Fifth_Smithfield_2_1 :Fifth_Smithfield_4_0" shape="115.40,-206.05 121.12,-208.91 120.53,-211.09 120.68,-212.02 121.14,-212.85 121.90,-213.57 122.95,-214.19 120.24,-219.98 117.92,-219.39 116.92,-219.53 116.03,-219.97 115.25,-220.71 114.58,-221.75 108.90,-218.79 109.89,-215.92 109.88,-214.73 109.54,-213.72 108.85,-212.87 107.83,-212.18 109.27,-209.32 111.54,-209.76 112.59,-209.41 113.59,-208.67 114.52,-207.55">
        <request index="0" response="00000" foes="01100" cont="0"/>
        <request index="1" response="00000" foes="11100" cont="0"/>
        <request index="2" response="00011" foes="00011" cont="0"/>
        <request index="3" response="00011" foes="00011" cont="0"/>
        <request index="4" response="00010" foes="00010" cont="0"/>
    </junction>
    <junction id="Fifth_WmPenn" type="traffic_light" x="192.00" y="-250.00" incLanes="WmPenn.SB.5_0 WmPenn.SB.5_1 Fifth.WB.2_0 Fifth.WB.2_1" intLanes=":Fifth_WmPenn_0_0 :Fifth_WmPenn_1_0 :Fifth_WmPenn_1_1 :Fifth_WmPenn_3_0 :Fifth_WmPenn_3_1 :Fifth_WmPenn_5_0" shape="192.59,-242.24 198.21,-245.31 197.58,-247.32 197.70,-248.20 198.10,-248.98 198.80,-249.67 199.78,-250.27 196.94,-256.01 194.70,-255.42 193.71,-255.57 192.81,-256.03 192.00,-256.79 191.28,-257.84 185.70,-254.72 186.34,-252.72 186.22,-251.86 185.81,-251.10 185.11,-250.43 184.12,-249.85 186.83,-244.05 189.16,-244.64 190.17,-244.49 191.08,-244.04 191.88,-243.29">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="Fifth_Wood" type="traffic_light" x="-34.00" y="-139.00" incLanes="Wood.SB.3_0 Fifth.WB.4_0 Wood.NB.4_0" intLanes=":Fifth_Wood_0_0 :Fifth_Wood_1_0 :Fifth_Wood_2_0 :Fifth_Wood_3_0 :Fifth_Wood_4_0 :Fifth_Wood_5_0 :Fifth_Wood_7_0" shape="-34.43,-132.52 -28.67,-135.30 -29.26,-137.55 -29.10,-138.52 -28.65,-139.39 -27.90,-140.15 -26.85,-140.81 -28.29,-143.67 -30.48,-143.06 -31.42,-143.21 -32.27,-143.66 -33.02,-144.41 -33.67,-145.45 -39.39,-142.57 -38.78,-140.38 -38.93,-139.44 -39.38,-138.60 -40.13,-137.85 -41.18,-137.20 -39.75,-134.34 -37.57,-134.93 -36.63,-134.78 -35.80,-134.33 -35.06,-133.57">
        <request index="0" response="0000000" foes="1001000" cont="0"/>
        <request index="1" response="0000000" foes="1011000" cont="0"/>
        <request index="2" response="0100000" foes="0100000" cont="0"/>
        <request index="3" response="1100011" foes="1100011" cont="0"/>
        <request index="4" response="1100010" foes="1100010" cont="0"/>
        <request index="5" response="0000000" foes="0011100" cont="0"/>
        <request index="6" response="0000011" foes="0011011" cont="1"/>
    </junction>
    <junction id="Fifth_east" type="dead_end" x="372.00" y="-335.00" incLanes="" intLanes="" shape="370.67,-337.91 373.33,-332.09"/>
    <junction id="Grant_north" type="dead_end" x="490.00" y="140.00" incLanes="Grant.NB.5_0 Grant.NB.5_1" intLanes="" shape="490.00,140.00 495.69,137.06 490.00,140.00"/>
    <junction id="Grant_south" type="dead_end" x="213.00" y="-403.00" incLanes="Grant.SB.1_0 Grant.SB.1_1" intLanes="" shape="213.00,-403.00 207.30,-400.10 213.00,-403.00"/>
    <junction id="Liberty_6th" type="traffic_light" x="-152.00" y="-7.00" incLanes="Liberty.WB.4_0 Liberty.WB.4_1 Liberty.EB.3_0 Liberty.EB.3_1 6th.SB.4_0" intLanes=":Liberty_6th_0_0 :Liberty_6th_1_0 :Liberty_6th_1_1 :Liberty_6th_11_0 :Liberty_6th_4_0 :Liberty_6th_5_0 :Liberty_6th_5_1 :Liberty_6th_12_0 :Liberty_6th_8_0 :Liberty_6th_9_0 :Liberty_6th_10_0" shape="-147.29,1.30 -143.27,-10.85 -146.54,-12.08 -149.40,-13.48 -151.85,-15.05 -153.89,-16.78 -155.53,-18.68 -156.75,-20.74 -159.64,-19.37 -159.11,-17.50 -159.30,-16.98 -159.80,-16.73 -160.61,-16.75 -161.72,-17.04 -165.81,-4.91 -163.20,-3.91 -161.15,-2.87 -159.65,-1.77 -158.71,-0.63 -158.32,0.55 -158.49,1.79 -152.45,3.91 -151.27,1.90 -150.48,1.33 -149.55,1.03 -148.49,1.02">
        <request index="0"  response="00000000000" foes="00010000000" cont="0"/>
        <request index="1"  response="00000000000" foes="11110000000" cont="0"/>
        <request index="2"  response="00000000000" foes="11110000000" cont="0"/>
        <request index="3"  response="00001110000" foes="11001110000" cont="1"/>
        <request index="4"  response="00000000000" foes="01000001000" cont="0"/>
        <request index="5"  response="00000000000" foes="11000001000" cont="0"/>
        <request index="6"  response="00000000000" foes="11000001000" cont="0"/>
        <request index="7"  response="00000000111" foes="11000000111" cont="1"/>
        <request index="8"  response="00000000110" foes="00000000110" cont="0"/>
        <request index="9"  response="00011111110" foes="00011111110" cont="0"/>
        <request index="10" response="00011101110" foes="00011101110" cont="0"/>
    </junction>
    <junction id="Liberty_7th" type="traffic_light" x="2.00" y="44.00" incLanes="Liberty.WB.5_0 Liberty.WB.5_1 SixthAve.WB.1_0 Liberty.EB.4_0 Liberty.EB.4_1 7th.SB.3_0" intLanes=":Liberty_7th_0_0 :Liberty_7th_1_0 :Liberty_7th_1_1 :Liberty_7th_14_0 :Liberty_7th_4_0 :Liberty_7th_5_0 :Liberty_7th_15_0 :Liberty_7th_7_0 :Liberty_7th_8_0 :Liberty_7th_8_1 :Liberty_7th_16_0 :Liberty_7th_11_0 :Liberty_7th_12_0 :Liberty_7th_17_0" shape="11.24,54.00 15.45,41.91 13.71,40.91 13.41,40.31 13.50,39.66 13.98,38.94 14.85,38.16 10.94,33.08 8.77,34.54 6.57,35.60 4.36,36.25 2.11,36.50 -0.15,36.35 -2.44,35.79 -6.46,47.94 -4.48,49.12 -3.89,49.96 -3.59,50.98 -3.55,52.17 -3.79,53.52 2.40,55.14 3.83,53.29 5.12,52.92 6.78,52.91 8.82,53.27">
        <request index="0"  response="00000000000000" foes="00010000100000" cont="0"/>
        <request index="1"  response="10000000000000" foes="11110001100000" cont="0"/>
        <request index="2"  response="10000001000000" foes="11110001100000" cont="0"/>
        <request index="3"  response="10001111000000" foes="11001111100000" cont="1"/>
        <request index="4"  response="00001100000000" foes="00001100000000" cont="0"/>
        <request index="5"  response="00011100001111" foes="10011100001111" cont="0"/>
        <request index="6"  response="01011100001110" foes="01011100001110" cont="1"/>
        <request index="7"  response="00000000000000" foes="01000000001000" cont="0"/>
        <request index="8"  response="00000001000000" foes="11000001111000" cont="0"/>
        <request index="9"  response="10000001000000" foes="11000001111000" cont="0"/>
        <request index="10" response="10000001000111" foes="11000001100111" cont="1"/>
        <request index="11" response="00000000000110" foes="00000000000110" cont="0"/>
        <request index="12" response="00011110001110" foes="00011111001110" cont="0"/>
        <request index="13" response="00011100101110" foes="00011100101110" cont="1"/>
    </junction>
    <junction id="Liberty_9th" type="traffic_light" x="169.00" y="102.00" incLanes="Liberty.WB.7_0 Liberty.WB.7_1 Liberty.EB.6_0 Liberty.EB.6_1 9th.SB.4_0 9th.SB.4_1" intLanes=":Liberty_9th_0_0 :Liberty_9th_1_0 :Liberty_9th_1_1 :Liberty_9th_3_0 :Liberty_9th_3_1 :Liberty_9th_8_0 :Liberty_9th_6_0 :Liberty_9th_7_0" shape="176.78,111.22 180.69,99.04 161.24,92.54 157.05,104.63 159.00,105.78 159.55,106.56 159.82,107.47 159.80,108.52 159.50,109.71 171.57,113.97 172.77,111.90 173.57,111.30 174.51,110.98 175.57,110.96">
        <request index="0" response="00000000" foes="00000000" cont="0"/>
        <request index="1" response="00000000" foes="11100000" cont="0"/>
        <request index="2" response="00000000" foes="11100000" cont="0"/>
        <request index="3" response="00000000" foes="10000000" cont="0"/>
        <request index="4" response="00000000" foes="10000000" cont="0"/>
        <request index="5" response="00000110" foes="10000110" cont="1"/>
        <request index="6" response="00000110" foes="00000110" cont="0"/>
        <request index="7" response="00111110" foes="00111110" cont="0"/>
    </junction>
    <junction id="Liberty_Fifth" type="traffic_light" x="-229.00" y="-33.00" incLanes="Liberty.WB.3_0 Liberty.WB.3_1 Fifth.WB.6_0 Liberty.EB.2_0 Liberty.EB.2_1 FifthExt.SB.1_0" intLanes=":Liberty_Fifth_0_0 :Liberty_Fifth_1_0 :Liberty_Fifth_1_1 :Liberty_Fifth_3_0 :Liberty_Fifth_4_0 :Liberty_Fifth_5_0 :Liberty_Fifth_6_0 :Liberty_Fifth_6_1 :Liberty_Fifth_11_0 :Liberty_Fifth_9_0 :Liberty_Fifth_12_0" shape="-220.72,-23.45 -216.62,-35.58 -218.36,-36.53 -218.63,-37.09 -218.52,-37.71 -218.00,-38.37 -217.09,-39.09 -218.88,-41.74 -220.78,-40.74 -222.94,-40.12 -225.36,-39.87 -228.04,-40.00 -230.99,-40.50 -234.19,-41.38 -238.10,-29.19 -236.13,-28.10 -235.59,-27.34 -235.33,-26.44 -235.36,-25.40 -235.68,-24.22 -229.68,-21.99 -228.03,-23.92 -226.70,-24.35 -225.04,-24.41 -223.04,-24.11">
        <request index="0"  response="00000000000" foes="00100010000" cont="0"/>
        <request index="1"  response="10000000000" foes="11100110000" cont="0"/>
        <request index="2"  response="10000000000" foes="11100110000" cont="0"/>
        <request index="3"  response="00011000000" foes="00011000000" cont="0"/>
        <request index="4"  response="00111000111" foes="10111000111" cont="0"/>
        <request index="5"  response="00111000110" foes="00111000110" cont="0"/>
        <request index="6"  response="00000000000" foes="10000111000" cont="0"/>
        <request index="7"  response="10000000000" foes="10000111000" cont="0"/>
        <request index="8"  response="10000000111" foes="10000110111" cont="1"/>
        <request index="9"  response="00000000110" foes="00000000110" cont="0"/>
        <request index="10" response="00111010110" foes="00111010110" cont="1"/>
    </junction>
    <junction id="Liberty_SeventhAve" type="traffic_light" x="225.00" y="120.00" incLanes="Liberty.WB.8_0 Liberty.WB.8_1 SeventhAve.WB.1_0 SeventhAve.WB.1_1 Liberty.EB.7_0 Liberty.EB.7_1" intLanes=":Liberty_SeventhAve_0_0 :Liberty_SeventhAve_0_1 :Liberty_SeventhAve_8_0 :Liberty_SeventhAve_3_0 :Liberty_SeventhAve_4_0 :Liberty_SeventhAve_5_0 :Liberty_SeventhAve_6_0 :Liberty_SeventhAve_6_1" shape="239.83,131.86 243.98,119.75 242.26,118.80 242.01,118.27 242.15,117.69 242.70,117.07 243.64,116.42 237.13,105.40 233.08,107.69 229.54,109.50 226.50,110.81 223.96,111.64 221.93,111.96 220.41,111.80 216.50,123.99">
        <request index="0" response="00000000" foes="00010000" cont="0"/>
        <request index="1" response="00000000" foes="00010000" cont="0"/>
        <request index="2" response="11000000" foes="11010000" cont="1"/>
        <request index="3" response="11000000" foes="11000000" cont="0"/>
        <request index="4" response="11000111" foes="11000111" cont="0"/>
        <request index="5" response="00000000" foes="00000000" cont="0"/>
        <request index="6" response="00000000" foes="00011100" cont="0"/>
        <request index="7" response="00000000" foes="00011100" cont="0"/>
    </junction>
    <junction id="Liberty_Smithfield" type="traffic_light" x="292.00" y="143.00" incLanes="Liberty.WB.9_0 Liberty.WB.9_1 Smithfield.NB.6_0 Smithfield.NB.6_1 Liberty.EB.8_0 Liberty.EB.8_1" intLanes=":Liberty_Smithfield_0_0 :Liberty_Smithfield_0_1 :Liberty_Smithfield_2_0 :Liberty_Smithfield_2_1 :Liberty_Smithfield_4_0 :Liberty_Smithfield_5_0 :Liberty_Smithfield_5_1" shape="289.67,148.96 293.98,136.91 292.74,135.81 291.97,134.72 291.11,133.26 290.15,131.44 289.09,129.26 283.29,131.98 283.51,132.76 283.43,132.98 283.22,133.08 282.89,133.07 282.43,132.95 278.27,145.05">
        <request index="0" response="0000000" foes="0010000" cont="0"/>
        <request index="1" response="0000000" foes="0010000" cont="0"/>
        <request index="2" response="1100000" foes="1100000" cont="0"/>
        <request index="3" response="1100000" foes="1100000" cont="0"/>
        <request index="4" response="1100011" foes="1100011" cont="0"/>
        <request index="5" response="0000000" foes="0011100" cont="0"/>
        <request index="6" response="0000000" foes="0011100" cont="0"/>
    </junction>
    <junction id="Liberty_Stanwix" type="traffic_light" x="-329.00" y="-65.00" incLanes="Liberty.WB.2_0 Liberty.WB.2_1 Stanwix.NB.3_0 Stanwix.NB.3_1 Liberty.EB.1_0 Liberty.EB.1_1 Stanwix.SB.2_0 Stanwix.SB.2_1" intLanes=":Liberty_Stanwix_0_0 :Liberty_Stanwix_1_0 :Liberty_Stanwix_1_1 :Liberty_Stanwix_16_0 :Liberty_Stanwix_4_0 :Liberty_Stanwix_5_0 :Liberty_Stanwix_5_1 :Liberty_Stanwix_17_0 :Liberty_Stanwix_8_0 :Liberty_Stanwix_9_0 :Liberty_Stanwix_9_1 :Liberty_Stanwix_18_0 :Liberty_Stanwix_12_0 :Liberty_Stanwix_13_0 :Liberty_Stanwix_13_1 :Liberty_Stanwix_19_0" shape="-320.44,-55.54 -316.54,-67.73 -319.08,-68.82 -321.48,-70.40 -323.74,-72.49 -325.86,-75.08 -327.85,-78.17 -329.69,-81.76 -341.31,-76.40 -340.82,-74.44 -341.05,-73.80 -341.58,-73.39 -342.44,-73.21 -343.60,-73.26 -345.18,-60.56 -342.63,-60.13 -340.59,-59.54 -339.07,-58.79 -338.07,-57.88 -337.58,-56.81 -337.61,-55.58 -325.10,-52.85 -324.20,-54.89 -323.51,-55.48 -322.65,-55.78 -321.63,-55.80">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="Liberty_Wood" type="traffic_light" x="68.00" y="67.00" incLanes="Liberty.WB.6_0 Liberty.WB.6_1 Wood.NB.1_0 Liberty.EB.5_0 Liberty.EB.5_1" intLanes=":Liberty_Wood_0_0 :Liberty_Wood_0_1 :Liberty_Wood_8_0 :Liberty_Wood_3_0 :Liberty_Wood_4_0 :Liberty_Wood_5_0 :Liberty_Wood_6_0 :Liberty_Wood_6_1" shape="67.76,73.69 71.95,61.60 69.26,60.43 67.50,59.15 66.36,57.65 65.50,55.81 64.60,53.55 63.32,50.77 57.62,53.67 58.21,55.51 58.04,56.02 57.56,56.26 56.76,56.22 55.66,55.92 51.45,68.01">
        <request index="0" response="00000000" foes="00010000" cont="0"/>
        <request index="1" response="00000000" foes="00010000" cont="0"/>
        <request index="2" response="11100000" foes="11110000" cont="1"/>
        <request index="3" response="11000000" foes="11000000" cont="0"/>
        <request index="4" response="11000111" foes="11000111" cont="0"/>
        <request index="5" response="00000000" foes="00000100" cont="0"/>
        <request index="6" response="00000000" foes="00011100" cont="0"/>
        <request index="7" response="00000000" foes="00011100" cont="0"/>
    </junction>
    <junction id="Liberty_east" type="dead_end" x="401.00" y="182.00" incLanes="Liberty.EB.9_0 Liberty.EB.9_1" intLanes="" shape="401.00,182.00 403.16,175.97 401.00,182.00"/>
    <junction id="Liberty_west" type="dead_end" x="-450.00" y="-80.00" incLanes="Liberty.WB.1_0 Liberty.WB.1_1" intLanes="" shape="-450.00,-80.00 -450.79,-73.65 -450.00,-80.00"/>
    <junction id="Market_south" type="dead_end" x="-209.00" y="-127.00" incLanes="Market.SB.2_0" intLanes="" shape="-210.45,-126.31 -207.55,-127.69"/>
    <junction id="MellonSquare_garage" type="dead_end" x="209.00" y="-115.00" incLanes="Garage.MellonSquare.WB.1_0" intLanes="" shape="209.00,-115.00 210.41,-112.13 209.00,-115.00"/>
    <junction id="MellonSquare_gate" type="priority" x="254.00" y="-137.00" incLanes="WmPenn.SB.3_0 WmPenn.SB.3_1 Garage.MellonSquare.EB.1_0" intLanes=":MellonSquare_gate_0_0 :MellonSquare_gate_1_0 :MellonSquare_gate_1_1 :MellonSquare_gate_3_0" shape="254.62,-129.29 260.21,-132.40 253.22,-145.00 247.62,-141.89 248.30,-139.75 248.18,-138.83 247.75,-138.00 247.02,-137.27 245.97,-136.64 248.78,-130.89 251.16,-131.56 252.19,-131.44 253.11,-131.03 253.92,-130.31">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="1000" cont="0"/>
        <request index="2" response="0000" foes="1000" cont="0"/>
        <request index="3" response="0110" foes="0110" cont="0"/>
    </junction>
    <junction id="NinthPenn_garage" type="dead_end" x="63.00" y="256.00" incLanes="Garage.NinthPenn.WB.1_0" intLanes="" shape="63.00,256.00 61.97,259.03 63.00,256.00"/>
    <junction id="NinthPenn_gate" type="priority" x="110.00" y="272.00" incLanes="9th.NB.3_0 9th.NB.3_1 Garage.NinthPenn.EB.1_0 9th.SB.2_0 9th.SB.2_1" intLanes=":NinthPenn_gate_0_0 :NinthPenn_gate_0_1 :NinthPenn_gate_8_0 :NinthPenn_gate_3_0 :NinthPenn_gate_4_0 :NinthPenn_gate_5_0 :NinthPenn_gate_6_0 :NinthPenn_gate_6_1" shape="118.38,267.26 106.27,263.12 105.13,265.08 104.35,265.64 103.43,265.91 102.38,265.91 101.18,265.62 99.12,271.68 101.08,272.81 101.64,273.59 101.91,274.51 101.90,275.56 101.61,276.75 113.73,280.89">
        <request index="0" response="00000000" foes="00010000" cont="0"/>
        <request index="1" response="00000000" foes="00010000" cont="0"/>
        <request index="2" response="11100000" foes="11110000" cont="1"/>
        <request index="3" response="11000000" foes="11000000" cont="0"/>
        <request index="4" response="11000111" foes="11000111" cont="0"/>
        <request index="5" response="00000000" foes="00000100" cont="0"/>
        <request index="6" response="00000000" foes="00011100" cont="0"/>
        <request index="7" response="00000000" foes="00011100" cont="0"/>
    </junction>
    <junction id="Oliver_Grant" type="traffic_light" x="310.00" y="-209.00" incLanes="Grant.SB.3_0 Grant.SB.3_1 Grant.NB.2_0 Grant.NB.2_1 Oliver.EB.4_0" intLanes=":Oliver_Grant_0_0 :Oliver_Grant_0_1 :Oliver_Grant_2_0 :Oliver_Grant_2_1 :Oliver_Grant_4_0 :Oliver_Grant_5_0" shape="306.77,-201.28 318.16,-207.13 313.27,-216.90 301.76,-211.29 302.33,-209.11 302.17,-208.17 301.71,-207.34 300.96,-206.61 299.90,-205.99 301.27,-203.09 303.51,-203.67 304.48,-203.51 305.35,-203.06 306.11,-202.32">
        <request index="0" response="000000" foes="110000" cont="0"/>
        <request index="1" response="000000" foes="110000" cont="0"/>
        <request index="2" response="000000" foes="100000" cont="0"/>
        <request index="3" response="000000" foes="100000" cont="0"/>
        <request index="4" response="000011" foes="000011" cont="0"/>
        <request index="5" response="001111" foes="001111" cont="0"/>
    </junction>
    <junction id="Oliver_Smithfield" type="traffic_light" x="155.00" y="-134.00" incLanes="Smithfield.NB.2_0 Smithfield.NB.2_1 Oliver.EB.2_0" intLanes=":Oliver_Smithfield_0_0 :Oliver_Smithfield_1_0 :Oliver_Smithfield_1_1 :Oliver_Smithfield_3_0 :Oliver_Smithfield_4_0" shape="154.57,-127.57 160.33,-130.37 159.75,-132.57 159.90,-133.52 160.35,-134.36 161.10,-135.10 162.14,-135.74 160.72,-138.61 158.54,-138.03 157.60,-138.19 156.75,-138.64 156.01,-139.39 155.36,-140.44 149.63,-137.57 150.23,-135.40 150.08,-134.47 149.63,-133.63 148.89,-132.89 147.85,-132.25 149.26,-129.38 151.44,-129.97 152.37,-129.81 153.21,-129.36 153.94,-128.61">
        <request index="0" response="00000" foes="01000" cont="0"/>
        <request index="1" response="00000" foes="11000" cont="0"/>
        <request index="2" response="00000" foes="11000" cont="0"/>
        <request index="3" response="00111" foes="00111" cont="0"/>
        <request index="4" response="00110" foes="00110" cont="0"/>
    </junction>
    <junction id="Oliver_WmPenn" type="traffic_light" x="234.00" y="-173.00" incLanes="WmPenn.SB.4_0 WmPenn.SB.4_1 Oliver.EB.3_0" intLanes=":Oliver_WmPenn_0_0 :Oliver_WmPenn_0_1 :Oliver_WmPenn_2_0 :Oliver_WmPenn_3_0 :Oliver_WmPenn_4_0" shape="234.02,-166.37 239.62,-169.47 238.94,-171.61 239.07,-172.53 239.50,-173.34 240.24,-174.06 241.29,-174.68 239.92,-177.58 237.59,-177.00 236.56,-177.17 235.63,-177.66 234.80,-178.46 234.06,-179.56 228.45,-176.50 229.11,-174.35 228.99,-173.42 228.55,-172.59 227.82,-171.86 226.77,-171.22 228.19,-168.35 230.49,-168.94 231.51,-168.77 232.43,-168.28 233.27,-167.48">
        <request index="0" response="00000" foes="11000" cont="0"/>
        <request index="1" response="00000" foes="11000" cont="0"/>
        <request index="2" response="00000" foes="10000" cont="0"/>
        <request index="3" response="00011" foes="00011" cont="0"/>
        <request index="4" response="00111" foes="00111" cont="0"/>
    </junction>
    <junction id="Oliver_Wood" type="priority" x="4.00" y="-60.00" incLanes="Wood.SB.2_0 Wood.NB.3_0" intLanes=":Oliver_Wood_0_0 :Oliver_Wood_4_0 :Oliver_Wood_2_0 :Oliver_Wood_3_0" shape="3.66,-53.53 9.38,-56.39 8.79,-58.57 8.94,-59.51 9.39,-60.35 10.14,-61.09 11.19,-61.72 9.79,-64.60 7.59,-64.02 6.65,-64.18 5.81,-64.64 5.08,-65.39 4.45,-66.45 -1.32,-63.67">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="1100" foes="1100" cont="1"/>
        <request index="2" response="0000" foes="0010" cont="0"/>
        <request index="3" response="0000" foes="0010" cont="0"/>
    </junction>
    <junction id="Oliver_garage" type="dead_end" x="58.00" y="-142.00" incLanes="Garage.Oliver.SB.1_0" intLanes="" shape="58.00,-142.00 55.13,-140.59 58.00,-142.00"/>
    <junction id="Oliver_gate" type="priority" x="80.00" y="-97.00" incLanes="Garage.Oliver.NB.1_0 Oliver.EB.1_0" intLanes=":Oliver_gate_0_0 :Oliver_gate_1_0 :Oliver_gate_2_0" shape="87.17,-98.75 85.75,-101.62 83.57,-101.04 82.62,-101.19 81.78,-101.65 81.05,-102.40 80.41,-103.45 74.66,-100.64 75.24,-98.44 75.08,-97.50 74.63,-96.66 73.87,-95.92 72.82,-95.29 74.22,-92.41">
        <request index="0" response="100" foes="100" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="001" cont="0"/>
    </junction>
    <junction id="Penn_6th" type="traffic_light" x="-183.00" y="81.00" incLanes="Penn.WB.4_0 6th.NB.4_0 6th.SB.3_0" intLanes=":Penn_6th_0_0 :Penn_6th_1_0 :Penn_6th_2_0 :Penn_6th_3_0 :Penn_6th_7_0 :Penn_6th_5_0 :Penn_6th_6_0" shape="-176.69,84.87 -175.65,81.85 -177.61,80.70 -178.16,79.92 -178.43,79.01 -178.42,77.95 -178.11,76.76 -184.15,74.64 -185.31,76.58 -186.09,77.13 -187.01,77.39 -188.06,77.37 -189.25,77.06 -190.33,80.07 -188.35,81.27 -187.79,82.08 -187.51,83.03 -187.52,84.13 -187.80,85.37 -181.72,87.37 -180.61,85.40 -179.84,84.84 -178.93,84.57 -177.88,84.58">
        <request index="0" response="0001000" foes="0001000" cont="0"/>
        <request index="1" response="1111000" foes="1111000" cont="0"/>
        <request index="2" response="1011000" foes="1011000" cont="0"/>
        <request index="3" response="0000000" foes="0000111" cont="0"/>
        <request index="4" response="1100000" foes="1100110" cont="1"/>
        <request index="5" response="0000000" foes="0010010" cont="0"/>
        <request index="6" response="0000000" foes="0010110" cont="0"/>
    </junction>
    <junction id="Penn_7th" type="traffic_light" x="-22.00" y="136.00" incLanes="Penn.WB.2_0 7th.NB.3_0 7th.SB.2_0" intLanes=":Penn_7th_0_0 :Penn_7th_1_0 :Penn_7th_2_0 :Penn_7th_3_0 :Penn_7th_7_0 :Penn_7th_5_0 :Penn_7th_6_0" shape="-15.68,139.82 -14.66,136.79 -16.70,135.58 -17.30,134.73 -17.62,133.71 -17.67,132.52 -17.43,131.17 -23.62,129.55 -24.61,131.56 -25.33,132.13 -26.21,132.42 -27.24,132.43 -28.42,132.14 -29.45,135.18 -27.42,136.33 -26.83,137.12 -26.53,138.05 -26.52,139.12 -26.80,140.33 -20.73,142.34 -19.61,140.37 -18.84,139.81 -17.93,139.53 -16.87,139.54">
        <request index="0" response="0001000" foes="0001000" cont="0"/>
        <request index="1" response="1111000" foes="1111000" cont="0"/>
        <request index="2" response="1011000" foes="1011000" cont="0"/>
        <request index="3" response="0000000" foes="0000111" cont="0"/>
        <request index="4" response="1100000" foes="1100110" cont="1"/>
        <request index="5" response="0000000" foes="0010010" cont="0"/>
        <request index="6" response="0000000" foes="0010110" cont="0"/>
    </junction>
    <junction id="Penn_9th" type="traffic_light" x="138.00" y="190.00" incLanes="Penn.WB.1_0 9th.NB.4_0 9th.NB.4_1 9th.SB.3_0 9th.SB.3_1" intLanes=":Penn_9th_0_0 :Penn_9th_1_0 :Penn_9th_2_0 :Penn_9th_3_0 :Penn_9th_3_1 :Penn_9th_9_0 :Penn_9th_6_0 :Penn_9th_7_0 :Penn_9th_7_1" shape="147.34,194.88 148.37,191.86 146.42,190.72 145.87,189.94 145.60,189.03 145.62,187.98 145.92,186.79 133.84,182.54 132.66,184.56 131.86,185.15 130.92,185.44 129.86,185.44 128.65,185.16 127.63,188.19 129.59,189.32 130.15,190.09 130.42,191.01 130.42,192.06 130.13,193.25 142.24,197.39 143.38,195.42 144.16,194.86 145.08,194.59 146.14,194.59">
        <request index="0" response="000011000" foes="000011000" cont="0"/>
        <request index="1" response="111111000" foes="111111000" cont="0"/>
        <request index="2" response="110111000" foes="110111000" cont="0"/>
        <request index="3" response="000000000" foes="000000111" cont="0"/>
        <request index="4" response="000000000" foes="000000111" cont="0"/>
        <request index="5" response="111000000" foes="111000110" cont="1"/>
        <request index="6" response="000000000" foes="000100010" cont="0"/>
        <request index="7" response="000000000" foes="000100110" cont="0"/>
        <request index="8" response="000000000" foes="000100110" cont="0"/>
    </junction>
    <junction id="Penn_Fifth" type="traffic_light" x="-261.00" y="53.00" incLanes="Penn.WB.5_0 FifthExt.NB.1_0" intLanes=":Penn_Fifth_0_0 :Penn_Fifth_0_1 :Penn_Fifth_2_0 :Penn_Fifth_3_0" shape="-257.10,56.10 -256.02,53.09 -256.69,52.49 -256.81,52.00 -256.81,51.38 -256.66,50.63 -256.38,49.75 -262.38,47.52 -262.82,48.25 -263.12,48.45 -263.47,48.55 -263.87,48.54 -264.31,48.42 -266.46,54.45 -264.52,55.02 -263.04,55.23 -260.52,55.31 -259.03,55.53">
        <request index="0" response="0000" foes="1000" cont="0"/>
        <request index="1" response="0000" foes="1000" cont="0"/>
        <request index="2" response="0000" foes="1000" cont="0"/>
        <request index="3" response="0111" foes="0111" cont="0"/>
    </junction>
    <junction id="Penn_Stanwix" type="traffic_light" x="-348.00" y="22.00" incLanes="Penn.WB.6_0 Penn.WB.6_1 Stanwix.NB.2_0 Stanwix.NB.2_1 Stanwix.SB.1_0 Stanwix.SB.1_1" intLanes=":Penn_Stanwix_0_0 :Penn_Stanwix_1_0 :Penn_Stanwix_1_1 :Penn_Stanwix_3_0 :Penn_Stanwix_4_0 :Penn_Stanwix_4_1 :Penn_Stanwix_10_0 :Penn_Stanwix_7_0 :Penn_Stanwix_8_0 :Penn_Stanwix_8_1" shape="-339.21,28.53 -337.06,22.50 -339.21,20.89 -339.81,19.63 -340.09,18.06 -340.05,16.18 -339.70,13.99 -352.20,11.26 -353.06,13.20 -353.70,13.67 -354.48,13.80 -355.41,13.61 -356.47,13.08 -359.81,18.54 -357.13,20.88 -356.37,22.22 -355.99,23.69 -356.00,25.26 -356.38,26.96 -344.23,30.98 -343.12,29.02 -342.35,28.47 -341.44,28.21 -340.39,28.23">
        <request index="0" response="0000110000" foes="0000110000" cont="0"/>
        <request index="1" response="1111110000" foes="1111110000" cont="0"/>
        <request index="2" response="1111110000" foes="1111110000" cont="0"/>
        <request index="3" response="1101110000" foes="1101110000" cont="0"/>
        <request index="4" response="0000000000" foes="0000001111" cont="0"/>
        <request index="5" response="0000000000" foes="0000001111" cont="0"/>
        <request index="6" response="1100000000" foes="1100001110" cont="1"/>
        <request index="7" response="0000000000" foes="0000000110" cont="0"/>
        <request index="8" response="0000000000" foes="0001001110" cont="0"/>
        <request index="9" response="0000000000" foes="0001001110" cont="0"/>
    </junction>
    <junction id="Penn_east" type="dead_end" x="252.00" y="229.00" incLanes="" intLanes="" shape="252.52,227.49 251.48,230.51"/>
    <junction id="Penn_west" type="dead_end" x="-425.00" y="-25.00" incLanes="Penn.WB.7_0 Penn.WB.7_1" intLanes="" shape="-426.67,-22.27 -423.33,-27.73"/>
    <junction id="SeventhAve_Grant" type="traffic_light" x="426.00" y="16.00" incLanes="Grant.SB.5_0 Grant.SB.5_1 SeventhAve.WB.4_0 SeventhAve.WB.4_1 Grant.NB.4_0 Grant.NB.4_1 SeventhAve.EB.3_0 SeventhAve.EB.3_1" intLanes=":SeventhAve_Grant_0_0 :SeventhAve_Grant_1_0 :SeventhAve_Grant_1_1 :SeventhAve_Grant_16_0 :SeventhAve_Grant_4_0 :SeventhAve_Grant_5_0 :SeventhAve_Grant_5_1 :SeventhAve_Grant_17_0 :SeventhAve_Grant_8_0 :SeventhAve_Grant_9_0 :SeventhAve_Grant_9_1 :SeventhAve_Grant_18_0 :SeventhAve_Grant_12_0 :SeventhAve_Grant_13_0 :SeventhAve_Grant_13_1 :SeventhAve_Grant_19_0" shape="425.14,28.29 436.52,22.42 435.90,20.25 436.04,19.31 436.48,18.48 437.23,17.74 438.27,17.10 432.63,5.61 430.29,6.24 429.28,6.08 428.37,5.60 427.56,4.82 426.86,3.72 415.49,9.59 416.11,11.76 415.97,12.70 415.52,13.53 414.78,14.27 413.73,14.91 419.39,26.39 421.72,25.77 422.73,25.93 423.64,26.40 424.44,27.19">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="SeventhAve_Smithfield" type="traffic_light" x="269.00" y="94.00" incLanes="SeventhAve.WB.2_0 SeventhAve.WB.2_1 Smithfield.NB.5_0 Smithfield.NB.5_1 SeventhAve.EB.1_0 SeventhAve.EB.1_1" intLanes=":SeventhAve_Smithfield_0_0 :SeventhAve_Smithfield_1_0 :SeventhAve_Smithfield_1_1 :SeventhAve_Smithfield_3_0 :SeventhAve_Smithfield_4_0 :SeventhAve_Smithfield_4_1 :SeventhAve_Smithfield_6_0 :SeventhAve_Smithfield_7_0 :SeventhAve_Smithfield_7_1 :SeventhAve_Smithfield_10_0" shape="270.66,105.06 276.45,102.34 275.82,99.93 275.97,98.90 276.42,97.99 277.18,97.20 278.25,96.53 272.53,85.08 270.35,85.67 269.41,85.53 268.57,85.08 267.82,84.34 267.17,83.31 261.46,86.20 262.03,88.54 261.79,89.62 261.21,90.63 260.29,91.58 259.03,92.46 265.54,103.48 267.63,102.75 268.53,102.86 269.34,103.28 270.04,104.01">
        <request index="0" response="0000000000" foes="0000110000" cont="0"/>
        <request index="1" response="0000000000" foes="1001110000" cont="0"/>
        <request index="2" response="0000000000" foes="1001110000" cont="0"/>
        <request index="3" response="0110000000" foes="0110000000" cont="0"/>
        <request index="4" response="1110000111" foes="1110000111" cont="0"/>
        <request index="5" response="1110000111" foes="1110000111" cont="0"/>
        <request index="6" response="1110000110" foes="1110000110" cont="0"/>
        <request index="7" response="0000000000" foes="0001111000" cont="0"/>
        <request index="8" response="0000000000" foes="0001111000" cont="0"/>
        <request index="9" response="0000000110" foes="0001110110" cont="1"/>
    </junction>
    <junction id="SeventhAve_WmPenn" type="traffic_light" x="355.00" y="51.00" incLanes="WmPenn.SB.1_0 SeventhAve.WB.3_0 SeventhAve.WB.3_1 SeventhAve.EB.2_0 SeventhAve.EB.2_1" intLanes=":SeventhAve_WmPenn_0_0 :SeventhAve_WmPenn_1_0 :SeventhAve_WmPenn_1_1 :SeventhAve_WmPenn_3_0 :SeventhAve_WmPenn_4_0 :SeventhAve_WmPenn_5_0 :SeventhAve_WmPenn_5_1 :SeventhAve_WmPenn_12_0 :SeventhAve_WmPenn_8_0 :SeventhAve_WmPenn_9_0 :SeventhAve_WmPenn_9_1 :SeventhAve_WmPenn_13_0" shape="356.91,61.76 362.61,58.84 362.00,56.67 362.14,55.73 362.58,54.89 363.33,54.15 364.37,53.51 358.72,42.03 356.36,42.68 355.33,42.54 354.41,42.08 353.60,41.32 352.89,40.24 347.24,43.25 347.89,45.41 347.76,46.35 347.33,47.18 346.59,47.93 345.55,48.57 351.27,60.02 353.58,59.37 354.57,59.51 355.46,59.95 356.24,60.70">
        <request index="0"  response="000001100000" foes="000001100000" cont="0"/>
        <request index="1"  response="111111100000" foes="111111100000" cont="0"/>
        <request index="2"  response="111111100000" foes="111111100000" cont="0"/>
        <request index="3"  response="111011100000" foes="111011100000" cont="0"/>
        <request index="4"  response="000000000000" foes="100000000000" cont="0"/>
        <request index="5"  response="000000000000" foes="100000001111" cont="0"/>
        <request index="6"  response="000000000000" foes="100000001111" cont="0"/>
        <request index="7"  response="011000000000" foes="011000001110" cont="1"/>
        <request index="8"  response="000000000000" foes="000000000110" cont="0"/>
        <request index="9"  response="000000000000" foes="000010001110" cont="0"/>
        <request index="10" response="000000000000" foes="000010001110" cont="0"/>
        <request index="11" response="000001110000" foes="000001111110" cont="1"/>
    </junction>
    <junction id="SeventhAve_east" type="dead_end" x="540.00" y="-40.00" incLanes="SeventhAve.EB.4_0 SeventhAve.EB.4_1" intLanes="" shape="540.00,-40.00 537.18,-45.74 540.00,-40.00"/>
    <junction id="SixthAve_Grant" type="traffic_light" x="347.00" y="-137.00" incLanes="Grant.SB.4_0 Grant.SB.4_1 SixthAve.WB.5_0 SixthAve.WB.5_1 Grant.NB.3_0 Grant.NB.3_1 SixthAve.EB.4_0" intLanes=":SixthAve_Grant_0_0 :SixthAve_Grant_1_0 :SixthAve_Grant_1_1 :SixthAve_Grant_15_0 :SixthAve_Grant_4_0 :SixthAve_Grant_5_0 :SixthAve_Grant_16_0 :SixthAve_Grant_7_0 :SixthAve_Grant_8_0 :SixthAve_Grant_8_1 :SixthAve_Grant_17_0 :SixthAve_Grant_11_0 :SixthAve_Grant_12_0 :SixthAve_Grant_12_1 :SixthAve_Grant_18_0" shape="346.26,-124.48 357.63,-130.35 357.02,-132.51 357.17,-133.42 357.63,-134.23 358.39,-134.94 359.45,-135.53 354.26,-147.23 351.65,-146.56 350.55,-146.68 349.60,-147.10 348.78,-147.83 348.10,-148.86 336.71,-143.01 337.56,-141.13 338.03,-139.48 338.13,-138.07 337.86,-136.90 337.22,-135.95 336.21,-135.25 339.04,-129.51 341.48,-129.76 342.69,-129.16 343.89,-128.08 345.08,-126.52">
        <request index="0"  response="000000000000000" foes="000010000100000" cont="0"/>
        <request index="1"  response="100000000000000" foes="111110001100000" cont="0"/>
        <request index="2"  response="100000001000000" foes="111110001100000" cont="0"/>
        <request index="3"  response="100001101000000" foes="111001101100000" cont="1"/>
        <request index="4"  response="000001100000000" foes="000001100000000" cont="0"/>
        <request index="5"  response="000011100001111" foes="100011100001111" cont="0"/>
        <request index="6"  response="011011100001110" foes="011011100001110" cont="1"/>
        <request index="7"  response="000000000000000" foes="011000000000000" cont="0"/>
        <request index="8"  response="000000001000000" foes="111000001111000" cont="0"/>
        <request index="9"  response="100000001000000" foes="111000001111000" cont="0"/>
        <request index="10" response="100000001000111" foes="111000001100111" cont="1"/>
        <request index="11" response="000000000000110" foes="000000000000110" cont="0"/>
        <request index="12" response="000011110001110" foes="000011111001110" cont="0"/>
        <request index="13" response="000011110001110" foes="000011111001110" cont="0"/>
        <request index="14" response="000011100101110" foes="000011100101110" cont="1"/>
    </junction>
    <junction id="SixthAve_Smithfield" type="traffic_light" x="191.00" y="-60.00" incLanes="SixthAve.WB.3_0 Smithfield.NB.3_0 Smithfield.NB.3_1 SixthAve.EB.2_0" intLanes=":SixthAve_Smithfield_0_0 :SixthAve_Smithfield_1_0 :SixthAve_Smithfield_2_0 :SixthAve_Smithfield_3_0 :SixthAve_Smithfield_3_1 :SixthAve_Smithfield_5_0 :SixthAve_Smithfield_6_0 :SixthAve_Smithfield_8_0" shape="191.41,-52.10 197.12,-54.99 196.52,-57.17 196.66,-58.11 197.11,-58.95 197.86,-59.69 198.90,-60.33 196.07,-66.07 193.87,-65.48 192.93,-65.64 192.09,-66.09 191.35,-66.84 190.72,-67.89 184.96,-65.09 185.55,-62.88 185.39,-61.93 184.94,-61.08 184.19,-60.33 183.14,-59.69 185.97,-53.95 188.18,-54.54 189.13,-54.38 189.99,-53.92 190.75,-53.16">
        <request index="0" response="00011000" foes="00011000" cont="0"/>
        <request index="1" response="00111000" foes="10111000" cont="0"/>
        <request index="2" response="00000000" foes="01000000" cont="0"/>
        <request index="3" response="00000000" foes="11000011" cont="0"/>
        <request index="4" response="10000000" foes="11000011" cont="0"/>
        <request index="5" response="10000000" foes="11000010" cont="0"/>
        <request index="6" response="00111100" foes="00111100" cont="0"/>
        <request index="7" response="00111010" foes="00111010" cont="1"/>
    </junction>
    <junction id="SixthAve_WmPenn" type="traffic_light" x="274.00" y="-101.00" incLanes="WmPenn.SB.2_0 WmPenn.SB.2_1 SixthAve.WB.4_0 SixthAve.EB.3_0" intLanes=":SixthAve_WmPenn_0_0 :SixthAve_WmPenn_1_0 :SixthAve_WmPenn_1_1 :SixthAve_WmPenn_3_0 :SixthAve_WmPenn_4_0 :SixthAve_WmPenn_8_0 :SixthAve_WmPenn_6_0 :SixthAve_WmPenn_7_0" shape="274.61,-93.05 280.26,-96.06 279.61,-98.22 279.74,-99.15 280.18,-99.98 280.92,-100.72 281.96,-101.36 279.13,-107.10 276.78,-106.47 275.75,-106.63 274.81,-107.10 273.97,-107.89 273.22,-108.99 267.63,-105.88 268.31,-103.74 268.19,-102.81 267.76,-101.98 267.03,-101.25 265.99,-100.61 268.82,-94.87 271.16,-95.51 272.18,-95.36 273.09,-94.90 273.90,-94.13">
        <request index="0" response="00000000" foes="00010000" cont="0"/>
        <request index="1" response="00000000" foes="11110000" cont="0"/>
        <request index="2" response="00100000" foes="11110000" cont="0"/>
        <request index="3" response="00100000" foes="10110000" cont="0"/>
        <request index="4" response="00001111" foes="00001111" cont="0"/>
        <request index="5" response="10001110" foes="10001110" cont="1"/>
        <request index="6" response="00000110" foes="00000110" cont="0"/>
        <request index="7" response="00001110" foes="00101110" cont="0"/>
    </junction>
    <junction id="SixthAve_Wood" type="traffic_light" x="41.00" y="14.00" incLanes="Wood.SB.1_0 SixthAve.WB.2_0 Wood.NB.2_0 SixthAve.EB.1_0" intLanes=":SixthAve_Wood_0_0 :SixthAve_Wood_1_0 :SixthAve_Wood_12_0 :SixthAve_Wood_3_0 :SixthAve_Wood_4_0 :SixthAve_Wood_13_0 :SixthAve_Wood_6_0 :SixthAve_Wood_7_0 :SixthAve_Wood_14_0 :SixthAve_Wood_9_0 :SixthAve_Wood_10_0 :SixthAve_Wood_15_0" shape="41.71,22.45 47.42,19.54 46.65,17.07 46.74,16.02 47.15,15.11 47.87,14.32 48.91,13.67 46.08,7.93 43.86,8.53 42.90,8.38 42.05,7.93 41.30,7.19 40.65,6.14 34.93,9.01 35.60,11.62 35.42,12.85 34.90,14.03 34.03,15.17 32.82,16.25 36.73,21.32 38.69,20.37 39.56,20.39 40.35,20.74 41.07,21.43">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="SixthAve_east" type="dead_end" x="455.00" y="-185.00" incLanes="SixthAve.EB.5_0 SixthAve.EB.5_1" intLanes="" shape="455.00,-185.00 452.40,-190.85 455.00,-185.00"/>
    <junction id="SixthStreet_garage" type="dead_end" x="-254.00" y="139.00" incLanes="Garage.SixthStreet.WB.1_0" intLanes="" shape="-254.00,139.00 -254.97,142.05 -254.00,139.00"/>
    <junction id="SixthStreet_gate" type="priority" x="-207.00" y="154.00" incLanes="6th.NB.3_0 Garage.SixthStreet.EB.1_0 6th.SB.2_0" intLanes=":SixthStreet_gate_0_0 :SixthStreet_gate_6_0 :SixthStreet_gate_2_0 :SixthStreet_gate_3_0 :SixthStreet_gate_4_0 :SixthStreet_gate_5_0" shape="-201.72,148.19 -207.80,146.19 -208.92,148.16 -209.70,148.73 -210.62,149.02 -211.69,149.03 -212.90,148.76 -214.85,154.85 -212.87,155.95 -212.30,156.72 -212.01,157.63 -212.00,158.68 -212.27,159.88 -206.18,161.85">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="1"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="SmithfieldLiberty_garage" type="dead_end" x="185.00" y="40.00" incLanes="Garage.SmithfieldLiberty.WB.1_0" intLanes="" shape="185.00,40.00 186.46,42.85 185.00,40.00"/>
    <junction id="SmithfieldLiberty_gate" type="priority" x="230.00" y="17.00" incLanes="Smithfield.NB.4_0 Smithfield.NB.4_1 Garage.SmithfieldLiberty.EB.1_0" intLanes=":SmithfieldLiberty_gate_0_0 :SmithfieldLiberty_gate_0_1 :SmithfieldLiberty_gate_2_0 :SmithfieldLiberty_gate_3_0" shape="229.27,22.65 234.98,19.76 230.74,11.37 225.03,14.26 225.25,15.08 225.20,15.44 225.03,15.76 224.74,16.05 224.35,16.29 227.26,21.99 228.08,21.76 228.43,21.82 228.75,21.98 229.03,22.26">
        <request index="0" response="0000" foes="1000" cont="0"/>
        <request index="1" response="0000" foes="1000" cont="0"/>
        <request index="2" response="0000" foes="1000" cont="0"/>
        <request index="3" response="0111" foes="0111" cont="0"/>
    </junction>
    <junction id="Smithfield_south" type="dead_end" x="64.00" y="-312.00" incLanes="" intLanes="" shape="61.16,-310.52 66.84,-313.48"/>
    <junction id="Stanwix_south" type="dead_end" x="-383.00" y="-182.00" incLanes="Stanwix.SB.3_0 Stanwix.SB.3_1" intLanes="" shape="-383.00,-182.00 -388.81,-179.32 -383.00,-182.00"/>
    <junction id="TheaterSquare_garage" type="dead_end" x="-118.00" y="156.00" incLanes="Garage.TheaterSquare.NB.1_0" intLanes="" shape="-118.00,156.00 -114.97,157.03 -118.00,156.00"/>
    <junction id="TheaterSquare_gate" type="priority" x="-102.00" y="109.00" incLanes="Penn.WB.3_0 Garage.TheaterSquare.SB.1_0" intLanes=":TheaterSquare_gate_0_0 :TheaterSquare_gate_1_0 :TheaterSquare_gate_2_0" shape="-95.70,112.81 -94.68,109.78 -108.27,105.14 -109.31,108.17 -107.36,109.31 -106.80,110.09 -106.53,111.01 -106.54,112.06 -106.83,113.25 -100.77,115.31 -99.64,113.36 -98.86,112.80 -97.95,112.52 -96.89,112.53">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="100" cont="0"/>
        <request index="2" response="010" foes="010" cont="0"/>
    </junction>
    <junction id="Warhol_Bridge" type="dead_end" x="-127.00" y="482.00" incLanes="7th.NB.1_0 7th.NB.1_1" intLanes="" shape="-127.00,482.00 -120.84,483.73 -127.00,482.00"/>
    <junction id="WmPenn_north" type="dead_end" x="398.00" y="135.00" incLanes="WmPenn.NB.1_0" intLanes="" shape="398.00,135.00 400.85,133.54 398.00,135.00"/>
    <junction id="Wood_south" type="dead_end" x="-84.00" y="-238.00" incLanes="Wood.SB.4_0" intLanes="" shape="-84.00,-238.00 -86.86,-236.56 -84.00,-238.00"/>

    <junction id=":Duquesne_6th_15_0" type="internal" x="-225.38" y="231.25" incLanes=":Duquesne_6th_3_0 Duquesne.EB.2_0 Duquesne.EB.2_1" intLanes=":Duquesne_6th_5_0 :Duquesne_6th_5_1 :Duquesne_6th_7_0 :Duquesne_6th_8_0 :Duquesne_6th_9_0 :Duquesne_6th_9_1 :Duquesne_6th_13_0 :Duquesne_6th_14_0"/>
    <junction id=":Duquesne_6th_16_0" type="internal" x="-229.93" y="224.54" incLanes=":Duquesne_6th_7_0 6th.SB.1_0" intLanes=":Duquesne_6th_1_0 :Duquesne_6th_1_1 :Duquesne_6th_3_0 :Duquesne_6th_9_0 :Duquesne_6th_9_1 :Duquesne_6th_11_0 :Duquesne_6th_12_0 :Duquesne_6th_13_0"/>
    <junction id=":Duquesne_6th_17_0" type="internal" x="-235.38" y="225.61" incLanes=":Duquesne_6th_11_0 Duquesne.WB.3_0 Duquesne.WB.3_1" intLanes=":Duquesne_6th_0_0 :Duquesne_6th_1_0 :Duquesne_6th_1_1 :Duquesne_6th_5_0 :Duquesne_6th_5_1 :Duquesne_6th_7_0 :Duquesne_6th_13_0 :Duquesne_6th_14_0"/>
    <junction id=":Duquesne_6th_18_0" type="internal" x="-233.32" y="233.22" incLanes=":Duquesne_6th_14_0 6th.NB.2_0" intLanes=":Duquesne_6th_1_0 :Duquesne_6th_1_1 :Duquesne_6th_3_0 :Duquesne_6th_4_0 :Duquesne_6th_5_0 :Duquesne_6th_5_1 :Duquesne_6th_9_0 :Duquesne_6th_9_1 :Duquesne_6th_11_0"/>
    <junction id=":Duquesne_7th_15_0" type="internal" x="-67.60" y="293.24" incLanes=":Duquesne_7th_3_0 Duquesne.EB.3_0 Duquesne.EB.3_1" intLanes=":Duquesne_7th_5_0 :Duquesne_7th_5_1 :Duquesne_7th_7_0 :Duquesne_7th_8_0 :Duquesne_7th_9_0 :Duquesne_7th_9_1 :Duquesne_7th_13_0 :Duquesne_7th_14_0"/>
    <junction id=":Duquesne_7th_16_0" type="internal" x="-71.89" y="286.52" incLanes=":Duquesne_7th_7_0 7th.SB.1_0" intLanes=":Duquesne_7th_1_0 :Duquesne_7th_1_1 :Duquesne_7th_3_0 :Duquesne_7th_9_0 :Duquesne_7th_9_1 :Duquesne_7th_11_0 :Duquesne_7th_12_0 :Duquesne_7th_13_0"/>
    <junction id=":Duquesne_7th_17_0" type="internal" x="-77.34" y="287.39" incLanes=":Duquesne_7th_11_0 Duquesne.WB.4_0 Duquesne.WB.4_1" intLanes=":Duquesne_7th_0_0 :Duquesne_7th_1_0 :Duquesne_7th_1_1 :Duquesne_7th_5_0 :Duquesne_7th_5_1 :Duquesne_7th_7_0 :Duquesne_7th_13_0 :Duquesne_7th_14_0"/>
    <junction id=":Duquesne_7th_18_0" type="internal" x="-75.32" y="295.28" incLanes=":Duquesne_7th_14_0 7th.NB.2_0" intLanes=":Duquesne_7th_1_0 :Duquesne_7th_1_1 :Duquesne_7th_3_0 :Duquesne_7th_4_0 :Duquesne_7th_5_0 :Duquesne_7th_5_1 :Duquesne_7th_9_0 :Duquesne_7th_9_1 :Duquesne_7th_11_0"/>
    <junction id=":Duquesne_9th_16_0" type="internal" x="87.67" y="357.78" incLanes=":Duquesne_9th_3_0 Duquesne.EB.4_0 Duquesne.EB.4_1" intLanes=":Duquesne_9th_5_0 :Duquesne_9th_5_1 :Duquesne_9th_7_0 :Duquesne_9th_8_0 :Duquesne_9th_9_0 :Duquesne_9th_9_1 :Duquesne_9th_13_0 :Duquesne_9th_13_1 :Duquesne_9th_15_0"/>
    <junction id=":Duquesne_9th_17_0" type="internal" x="84.76" y="348.68" incLanes=":Duquesne_9th_7_0 9th.SB.1_0 9th.SB.1_1" intLanes=":Duquesne_9th_1_0 :Duquesne_9th_1_1 :Duquesne_9th_3_0 :Duquesne_9th_9_0 :Duquesne_9th_9_1 :Duquesne_9th_11_0 :Duquesne_9th_12_0 :Duquesne_9th_13_0 :Duquesne_9th_13_1"/>
    <junction id=":Duquesne_9th_18_0" type="internal" x="77.34" y="351.20" incLanes=":Duquesne_9th_11_0 Duquesne.WB.5_0 Duquesne.WB.5_1" intLanes=":Duquesne_9th_0_0 :Duquesne_9th_1_0 :Duquesne_9th_1_1 :Duquesne_9th_5_0 :Duquesne_9th_5_1 :Duquesne_9th_7_0 :Duquesne_9th_13_0 :Duquesne_9th_13_1 :Duquesne_9th_15_0"/>
    <junction id=":Duquesne_9th_19_0" type="internal" x="79.17" y="359.61" incLanes=":Duquesne_9th_15_0 9th.NB.2_0 9th.NB.2_1" intLanes=":Duquesne_9th_1_0 :Duquesne_9th_1_1 :Duquesne_9th_3_0 :Duquesne_9th_4_0 :Duquesne_9th_5_0 :Duquesne_9th_5_1 :Duquesne_9th_9_0 :Duquesne_9th_9_1 :Duquesne_9th_11_0"/>
    <junction id=":Duquesne_Stanwix_9_0" type="internal" x="-392.11" y="172.67" incLanes=":Duquesne_Stanwix_2_0 Duquesne.EB.1_0 Duquesne.EB.1_1" intLanes=":Duquesne_Stanwix_5_0 :Duquesne_Stanwix_7_0 :Duquesne_Stanwix_7_1"/>
    <junction id=":Fifth_Grant_10_0" type="internal" x="269.55" y="-293.83" incLanes=":Fifth_Grant_9_0 Grant.SB.2_0 Grant.SB.2_1" intLanes=":Fifth_Grant_0_0 :Fifth_Grant_1_0 :Fifth_Grant_1_1 :Fifth_Grant_4_0 :Fifth_Grant_4_1 :Fifth_Grant_6_0"/>
    <junction id=":Fifth_Wood_7_0" type="internal" x="-34.52" y="-142.18" incLanes=":Fifth_Wood_6_0 Wood.SB.3_0" intLanes=":Fifth_Wood_0_0 :Fifth_Wood_1_0 :Fifth_Wood_3_0 :Fifth_Wood_4_0"/>
    <junction id=":Liberty_6th_11_0" type="internal" x="-148.44" y="-4.90" incLanes=":Liberty_6th_3_0 Liberty.EB.3_0 Liberty.EB.3_1" intLanes=":Liberty_6th_4_0 :Liberty_6th_5_0 :Liberty_6th_5_1 :Liberty_6th_9_0 :Liberty_6th_10_0"/>
    <junction id=":Liberty_6th_12_0" type="internal" x="-158.12" y="-10.02" incLanes=":Liberty_6th_7_0 Liberty.WB.4_0 Liberty.WB.4_1" intLanes=":Liberty_6th_0_0 :Liberty_6th_1_0 :Liberty_6th_1_1 :Liberty_6th_9_0 :Liberty_6th_10_0"/>
    <junction id=":Liberty_7th_14_0" type="internal" x="8.62" y="47.28" incLanes=":Liberty_7th_3_0 Liberty.EB.4_0 Liberty.EB.4_1" intLanes=":Liberty_7th_5_0 :Liberty_7th_6_0 :Liberty_7th_7_0 :Liberty_7th_8_0 :Liberty_7th_8_1 :Liberty_7th_12_0 :Liberty_7th_13_0"/>
    <junction id=":Liberty_7th_15_0" type="internal" x="10.74" y="39.02" incLanes=":Liberty_7th_6_0 7th.SB.3_0" intLanes=":Liberty_7th_1_0 :Liberty_7th_1_1 :Liberty_7th_3_0 :Liberty_7th_8_0 :Liberty_7th_8_1 :Liberty_7th_10_0 :Liberty_7th_11_0 :Liberty_7th_12_0"/>
    <junction id=":Liberty_7th_16_0" type="internal" x="-0.84" y="42.14" incLanes=":Liberty_7th_10_0 Liberty.WB.5_0 Liberty.WB.5_1" intLanes=":Liberty_7th_0_0 :Liberty_7th_1_0 :Liberty_7th_1_1 :Liberty_7th_5_0 :Liberty_7th_6_0 :Liberty_7th_12_0 :Liberty_7th_13_0"/>
    <junction id=":Liberty_7th_17_0" type="internal" x="1.67" y="47.48" incLanes=":Liberty_7th_13_0 SixthAve.WB.1_0" intLanes=":Liberty_7th_1_0 :Liberty_7th_1_1 :Liberty_7th_3_0 :Liberty_7th_4_0 :Liberty_7th_5_0 :Liberty_7th_8_0 :Liberty_7th_8_1 :Liberty_7th_10_0"/>
    <junction id=":Liberty_9th_8_0" type="internal" x="163.81" y="99.20" incLanes=":Liberty_9th_5_0 Liberty.WB.7_0 Liberty.WB.7_1" intLanes=":Liberty_9th_1_0 :Liberty_9th_1_1 :Liberty_9th_7_0"/>
    <junction id=":Liberty_Fifth_11_0" type="internal" x="-232.26" y="-34.96" incLanes=":Liberty_Fifth_8_0 Liberty.WB.3_0 Liberty.WB.3_1" intLanes=":Liberty_Fifth_0_0 :Liberty_Fifth_1_0 :Liberty_Fifth_1_1 :Liberty_Fifth_4_0 :Liberty_Fifth_5_0 :Liberty_Fifth_10_0"/>
    <junction id=":Liberty_Fifth_12_0" type="internal" x="-230.52" y="-29.23" incLanes=":Liberty_Fifth_10_0 Fifth.WB.6_0" intLanes=":Liberty_Fifth_1_0 :Liberty_Fifth_1_1 :Liberty_Fifth_3_0 :Liberty_Fifth_4_0 :Liberty_Fifth_6_0 :Liberty_Fifth_6_1 :Liberty_Fifth_8_0"/>
    <junction id=":Liberty_SeventhAve_8_0" type="internal" x="238.77" y="125.67" incLanes=":Liberty_SeventhAve_2_0 Liberty.EB.7_0 Liberty.EB.7_1" intLanes=":Liberty_SeventhAve_4_0 :Liberty_SeventhAve_6_0 :Liberty_SeventhAve_6_1"/>
    <junction id=":Liberty_Stanwix_16_0" type="internal" x="-323.14" y="-62.06" incLanes=":Liberty_Stanwix_3_0 Liberty.EB.1_0 Liberty.EB.1_1" intLanes=":Liberty_Stanwix_5_0 :Liberty_Stanwix_5_1 :Liberty_Stanwix_7_0 :Liberty_Stanwix_8_0 :Liberty_Stanwix_9_0 :Liberty_Stanwix_9_1 :Liberty_Stanwix_13_0 :Liberty_Stanwix_13_1 :Liberty_Stanwix_15_0"/>
    <junction id=":Liberty_Stanwix_17_0" type="internal" x="-332.13" y="-73.60" incLanes=":Liberty_Stanwix_7_0 Stanwix.SB.2_0 Stanwix.SB.2_1" intLanes=":Liberty_Stanwix_1_0 :Liberty_Stanwix_1_1 :Liberty_Stanwix_3_0 :Liberty_Stanwix_9_0 :Liberty_Stanwix_9_1 :Liberty_Stanwix_11_0 :Liberty_Stanwix_12_0 :Liberty_Stanwix_13_0 :Liberty_Stanwix_13_1"/>
    <junction id=":Liberty_Stanwix_18_0" type="internal" x="-337.14" y="-66.85" incLanes=":Liberty_Stanwix_11_0 Liberty.WB.2_0 Liberty.WB.2_1" intLanes=":Liberty_Stanwix_0_0 :Liberty_Stanwix_1_0 :Liberty_Stanwix_1_1 :Liberty_Stanwix_5_0 :Liberty_Stanwix_5_1 :Liberty_Stanwix_7_0 :Liberty_Stanwix_13_0 :Liberty_Stanwix_13_1 :Liberty_Stanwix_15_0"/>
    <junction id=":Liberty_Stanwix_19_0" type="internal" x="-331.87" y="-57.37" incLanes=":Liberty_Stanwix_15_0 Stanwix.NB.3_0 Stanwix.NB.3_1" intLanes=":Liberty_Stanwix_1_0 :Liberty_Stanwix_1_1 :Liberty_Stanwix_3_0 :Liberty_Stanwix_4_0 :Liberty_Stanwix_5_0 :Liberty_Stanwix_5_1 :Liberty_Stanwix_9_0 :Liberty_Stanwix_9_1 :Liberty_Stanwix_11_0"/>
    <junction id=":Liberty_Wood_8_0" type="internal" x="66.63" y="67.45" incLanes=":Liberty_Wood_2_0 Liberty.EB.5_0 Liberty.EB.5_1" intLanes=":Liberty_Wood_4_0 :Liberty_Wood_5_0 :Liberty_Wood_6_0 :Liberty_Wood_6_1"/>
    <junction id=":NinthPenn_gate_8_0" type="internal" x="111.99" y="268.92" incLanes=":NinthPenn_gate_2_0 9th.SB.2_0 9th.SB.2_1" intLanes=":NinthPenn_gate_4_0 :NinthPenn_gate_5_0 :NinthPenn_gate_6_0 :NinthPenn_gate_6_1"/>
    <junction id=":Oliver_Wood_4_0" type="internal" x="4.51" y="-56.80" incLanes=":Oliver_Wood_1_0 Wood.NB.3_0" intLanes=":Oliver_Wood_2_0 :Oliver_Wood_3_0"/>
    <junction id=":Penn_6th_7_0" type="internal" x="-180.96" y="78.37" incLanes=":Penn_6th_4_0 6th.SB.3_0" intLanes=":Penn_6th_1_0 :Penn_6th_2_0 :Penn_6th_5_0 :Penn_6th_6_0"/>
    <junction id=":Penn_7th_7_0" type="internal" x="-20.31" y="133.19" incLanes=":Penn_7th_4_0 7th.SB.2_0" intLanes=":Penn_7th_1_0 :Penn_7th_2_0 :Penn_7th_5_0 :Penn_7th_6_0"/>
    <junction id=":Penn_9th_9_0" type="internal" x="139.98" y="187.12" incLanes=":Penn_9th_5_0 9th.SB.3_0 9th.SB.3_1" intLanes=":Penn_9th_1_0 :Penn_9th_2_0 :Penn_9th_6_0 :Penn_9th_7_0 :Penn_9th_7_1"/>
    <junction id=":Penn_Stanwix_10_0" type="internal" x="-345.75" y="15.89" incLanes=":Penn_Stanwix_6_0 Stanwix.SB.1_0 Stanwix.SB.1_1" intLanes=":Penn_Stanwix_1_0 :Penn_Stanwix_1_1 :Penn_Stanwix_3_0 :Penn_Stanwix_7_0 :Penn_Stanwix_8_0 :Penn_Stanwix_8_1"/>
    <junction id=":SeventhAve_Grant_16_0" type="internal" x="427.77" y="21.37" incLanes=":SeventhAve_Grant_3_0 Grant.NB.4_0 Grant.NB.4_1" intLanes=":SeventhAve_Grant_5_0 :SeventhAve_Grant_5_1 :SeventhAve_Grant_7_0 :SeventhAve_Grant_8_0 :SeventhAve_Grant_9_0 :SeventhAve_Grant_9_1 :SeventhAve_Grant_13_0 :SeventhAve_Grant_13_1 :SeventhAve_Grant_15_0"/>
    <junction id=":SeventhAve_Grant_17_0" type="internal" x="431.39" y="14.35" incLanes=":SeventhAve_Grant_7_0 SeventhAve.EB.3_0 SeventhAve.EB.3_1" intLanes=":SeventhAve_Grant_1_0 :SeventhAve_Grant_1_1 :SeventhAve_Grant_3_0 :SeventhAve_Grant_9_0 :SeventhAve_Grant_9_1 :SeventhAve_Grant_11_0 :SeventhAve_Grant_12_0 :SeventhAve_Grant_13_0 :SeventhAve_Grant_13_1"/>
    <junction id=":SeventhAve_Grant_18_0" type="internal" x="424.24" y="10.65" incLanes=":SeventhAve_Grant_11_0 Grant.SB.5_0 Grant.SB.5_1" intLanes=":SeventhAve_Grant_0_0 :SeventhAve_Grant_1_0 :SeventhAve_Grant_1_1 :SeventhAve_Grant_5_0 :SeventhAve_Grant_5_1 :SeventhAve_Grant_7_0 :SeventhAve_Grant_13_0 :SeventhAve_Grant_13_1 :SeventhAve_Grant_15_0"/>
    <junction id=":SeventhAve_Grant_19_0" type="internal" x="420.65" y="17.65" incLanes=":SeventhAve_Grant_15_0 SeventhAve.WB.4_0 SeventhAve.WB.4_1" intLanes=":SeventhAve_Grant_1_0 :SeventhAve_Grant_1_1 :SeventhAve_Grant_3_0 :SeventhAve_Grant_4_0 :SeventhAve_Grant_5_0 :SeventhAve_Grant_5_1 :SeventhAve_Grant_9_0 :SeventhAve_Grant_9_1 :SeventhAve_Grant_11_0"/>
    <junction id=":SeventhAve_Smithfield_10_0" type="internal" x="264.06" y="95.90" incLanes=":SeventhAve_Smithfield_9_0 SeventhAve.WB.2_0 SeventhAve.WB.2_1" intLanes=":SeventhAve_Smithfield_0_0 :SeventhAve_Smithfield_1_0 :SeventhAve_Smithfield_1_1 :SeventhAve_Smithfield_4_0 :SeventhAve_Smithfield_4_1 :SeventhAve_Smithfield_6_0"/>
    <junction id=":SeventhAve_WmPenn_12_0" type="internal" x="359.88" y="49.60" incLanes=":SeventhAve_WmPenn_7_0 SeventhAve.EB.2_0 SeventhAve.EB.2_1" intLanes=":SeventhAve_WmPenn_1_0 :SeventhAve_WmPenn_1_1 :SeventhAve_WmPenn_3_0 :SeventhAve_WmPenn_8_0 :SeventhAve_WmPenn_9_0 :SeventhAve_WmPenn_9_1"/>
    <junction id=":SeventhAve_WmPenn_13_0" type="internal" x="351.35" y="51.84" incLanes=":SeventhAve_WmPenn_11_0 SeventhAve.WB.3_0 SeventhAve.WB.3_1" intLanes=":SeventhAve_WmPenn_1_0 :SeventhAve_WmPenn_1_1 :SeventhAve_WmPenn_3_0 :SeventhAve_WmPenn_4_0 :SeventhAve_WmPenn_5_0 :SeventhAve_WmPenn_5_1"/>
    <junction id=":SixthAve_Grant_15_0" type="internal" x="348.88" y="-131.42" incLanes=":SixthAve_Grant_3_0 Grant.NB.3_0 Grant.NB.3_1" intLanes=":SixthAve_Grant_5_0 :SixthAve_Grant_6_0 :SixthAve_Grant_7_0 :SixthAve_Grant_8_0 :SixthAve_Grant_8_1 :SixthAve_Grant_12_0 :SixthAve_Grant_12_1 :SixthAve_Grant_14_0"/>
    <junction id=":SixthAve_Grant_16_0" type="internal" x="353.01" y="-138.60" incLanes=":SixthAve_Grant_6_0 SixthAve.EB.4_0" intLanes=":SixthAve_Grant_1_0 :SixthAve_Grant_1_1 :SixthAve_Grant_3_0 :SixthAve_Grant_8_0 :SixthAve_Grant_8_1 :SixthAve_Grant_10_0 :SixthAve_Grant_11_0 :SixthAve_Grant_12_0 :SixthAve_Grant_12_1"/>
    <junction id=":SixthAve_Grant_17_0" type="internal" x="345.38" y="-142.11" incLanes=":SixthAve_Grant_10_0 Grant.SB.4_0 Grant.SB.4_1" intLanes=":SixthAve_Grant_0_0 :SixthAve_Grant_1_0 :SixthAve_Grant_1_1 :SixthAve_Grant_5_0 :SixthAve_Grant_6_0 :SixthAve_Grant_12_0 :SixthAve_Grant_12_1 :SixthAve_Grant_14_0"/>
    <junction id=":SixthAve_Grant_18_0" type="internal" x="343.96" y="-135.28" incLanes=":SixthAve_Grant_14_0 SixthAve.WB.5_0" intLanes=":SixthAve_Grant_1_0 :SixthAve_Grant_1_1 :SixthAve_Grant_3_0 :SixthAve_Grant_4_0 :SixthAve_Grant_5_0 :SixthAve_Grant_8_0 :SixthAve_Grant_8_1 :SixthAve_Grant_10_0"/>
    <junction id=":SixthAve_Smithfield_8_0" type="internal" x="186.28" y="-58.84" incLanes=":SixthAve_Smithfield_7_0 SixthAve.WB.3_0" intLanes=":SixthAve_Smithfield_0_0 :SixthAve_Smithfield_1_0 :SixthAve_Smithfield_3_0 :SixthAve_Smithfield_3_1 :SixthAve_Smithfield_5_0"/>
    <junction id=":SixthAve_WmPenn_8_0" type="internal" x="278.78" y="-102.20" incLanes=":SixthAve_WmPenn_5_0 SixthAve.EB.3_0" intLanes=":SixthAve_WmPenn_1_0 :SixthAve_WmPenn_1_1 :SixthAve_WmPenn_3_0 :SixthAve_WmPenn_6_0 :SixthAve_WmPenn_7_0"/>
    <junction id=":SixthAve_Wood_12_0" type="internal" x="41.76" y="17.57" incLanes=":SixthAve_Wood_2_0 Wood.NB.2_0" intLanes=":SixthAve_Wood_4_0 :SixthAve_Wood_5_0 :SixthAve_Wood_6_0 :SixthAve_Wood_7_0 :SixthAve_Wood_10_0 :SixthAve_Wood_11_0"/>
    <junction id=":SixthAve_Wood_13_0" type="internal" x="44.49" y="13.45" incLanes=":SixthAve_Wood_5_0 SixthAve.EB.1_0" intLanes=":SixthAve_Wood_1_0 :SixthAve_Wood_2_0 :SixthAve_Wood_7_0 :SixthAve_Wood_8_0 :SixthAve_Wood_9_0 :SixthAve_Wood_10_0"/>
    <junction id=":SixthAve_Wood_14_0" type="internal" x="40.42" y="10.69" incLanes=":SixthAve_Wood_8_0 Wood.SB.1_0" intLanes=":SixthAve_Wood_0_0 :SixthAve_Wood_1_0 :SixthAve_Wood_4_0 :SixthAve_Wood_5_0 :SixthAve_Wood_10_0 :SixthAve_Wood_11_0"/>
    <junction id=":SixthAve_Wood_15_0" type="internal" x="37.71" y="15.44" incLanes=":SixthAve_Wood_11_0 SixthAve.WB.2_0" intLanes=":SixthAve_Wood_1_0 :SixthAve_Wood_2_0 :SixthAve_Wood_3_0 :SixthAve_Wood_4_0 :SixthAve_Wood_7_0 :SixthAve_Wood_8_0"/>
    <junction id=":SixthStreet_gate_6_0" type="internal" x="-205.08" y="151.27" incLanes=":SixthStreet_gate_1_0 6th.SB.2_0" intLanes=":SixthStreet_gate_3_0 :SixthStreet_gate_4_0 :SixthStreet_gate_5_0"/>

    <connection from="6th.NB.2" to="Duquesne.EB.3" fromLane="0" toLane="0" via=":Duquesne_6th_4_0" tl="Duquesne_6th" linkIndex="4" dir="r" state="o"/>
    <connection from="6th.NB.2" to="6th.NB.1" fromLane="0" toLane="0" via=":Duquesne_6th_5_0" tl="Duquesne_6th" linkIndex="5" dir="s" state="o"/>
    <connection from="6th.NB.2" to="6th.NB.1" fromLane="0" toLane="1" via=":Duquesne_6th_5_1" tl="Duquesne_6th" linkIndex="6" dir="s" state="o"/>
    <connection from="6th.NB.2" to="Duquesne.WB.2" fromLane="0" toLane="1" via=":Duquesne_6th_7_0" tl="Duquesne_6th" linkIndex="7" dir="l" state="o"/>
    <connection from="6th.NB.3" to="6th.NB.2" fromLane="0" toLane="0" via=":SixthStreet_gate_0_0" dir="s" state="M"/>
    <connection from="6th.NB.3" to="Garage.SixthStreet.WB.1" fromLane="0" toLane="0" via=":SixthStreet_gate_1_0" dir="l" state="m"/>
    <connection from="6th.NB.4" to="6th.NB.3" fromLane="0" toLane="0" via=":Penn_6th_3_0" tl="Penn_6th" linkIndex="3" dir="s" state="O"/>
    <connection from="6th.NB.4" to="Penn.WB.5" fromLane="0" toLane="0" via=":Penn_6th_4_0" tl="Penn_6th" linkIndex="4" dir="l" state="o"/>
    <connection from="6th.SB.1" to="Duquesne.WB.2" fromLane="0" toLane="0" via=":Duquesne_6th_12_0" tl="Duquesne_6th" linkIndex="12" dir="r" state="o"/>
    <connection from="6th.SB.1" to="6th.SB.2" fromLane="0" toLane="0" via=":Duquesne_6th_13_0" tl="Duquesne_6th" linkIndex="13" dir="s" state="o"/>
    <connection from="6th.SB.1" to="Duquesne.EB.3" fromLane="1" toLane="1" via=":Duquesne_6th_14_0" tl="Duquesne_6th" linkIndex="14" dir="l" state="o"/>
    <connection from="6th.SB.2" to="Garage.SixthStreet.WB.1" fromLane="0" toLane="0" via=":SixthStreet_gate_4_0" dir="r" state="M"/>
    <connection from="6th.SB.2" to="6th.SB.3" fromLane="0" toLane="0" via=":SixthStreet_gate_5_0" dir="s" state="M"/>
    <connection from="6th.SB.3" to="Penn.WB.5" fromLane="0" toLane="0" via=":Penn_6th_5_0" tl="Penn_6th" linkIndex="5" dir="r" state="O"/>
    <connection from="6th.SB.3" to="6th.SB.4" fromLane="0" toLane="0" via=":Penn_6th_6_0" tl="Penn_6th" linkIndex="6" dir="s" state="O"/>
    <connection from="6th.SB.4" to="Liberty.WB.3" fromLane="0" toLane="0" via=":Liberty_6th_8_0" tl="Liberty_6th" linkIndex="8" dir="r" state="o"/>
    <connection from="6th.SB.4" to="Market.SB.1" fromLane="0" toLane="0" via=":Liberty_6th_9_0" tl="Liberty_6th" linkIndex="9" dir="R" state="o"/>
    <connection from="6th.SB.4" to="Liberty.EB.4" fromLane="0" toLane="1" via=":Liberty_6th_10_0" tl="Liberty_6th" linkIndex="10" dir="l" state="o"/>
    <connection from="7th.NB.2" to="Duquesne.EB.4" fromLane="0" toLane="0" via=":Duquesne_7th_4_0" tl="Duquesne_7th" linkIndex="4" dir="r" state="o"/>
    <connection from="7th.NB.2" to="7th.NB.1" fromLane="0" toLane="0" via=":Duquesne_7th_5_0" tl="Duquesne_7th" linkIndex="5" dir="s" state="o"/>
    <connection from="7th.NB.2" to="7th.NB.1" fromLane="0" toLane="1" via=":Duquesne_7th_5_1" tl="Duquesne_7th" linkIndex="6" dir="s" state="o"/>
    <connection from="7th.NB.2" to="Duquesne.WB.3" fromLane="0" toLane="1" via=":Duquesne_7th_7_0" tl="Duquesne_7th" linkIndex="7" dir="l" state="o"/>
    <connection from="7th.NB.3" to="7th.NB.2" fromLane="0" toLane="0" via=":Penn_7th_3_0" tl="Penn_7th" linkIndex="3" dir="s" state="O"/>
    <connection from="7th.NB.3" to="Penn.WB.3" fromLane="0" toLane="0" via=":Penn_7th_4_0" tl="Penn_7th" linkIndex="4" dir="l" state="o"/>
    <connection from="7th.SB.1" to="Duquesne.WB.3" fromLane="0" toLane="0" via=":Duquesne_7th_12_0" tl="Duquesne_7th" linkIndex="12" dir="r" state="o"/>
    <connection from="7th.SB.1" to="7th.SB.2" fromLane="0" toLane="0" via=":Duquesne_7th_13_0" tl="Duquesne_7th" linkIndex="13" dir="s" state="o"/>
    <connection from="7th.SB.1" to="Duquesne.EB.4" fromLane="1" toLane="1" via=":Duquesne_7th_14_0" tl="Duquesne_7th" linkIndex="14" dir="l" state="o"/>
    <connection from="7th.SB.2" to="Penn.WB.3" fromLane="0" toLane="0" via=":Penn_7th_5_0" tl="Penn_7th" linkIndex="5" dir="r" state="O"/>
    <connection from="7th.SB.2" to="7th.SB.3" fromLane="0" toLane="0" via=":Penn_7th_6_0" tl="Penn_7th" linkIndex="6" dir="s" state="O"/>
    <connection from="7th.SB.3" to="Liberty.WB.4" fromLane="0" toLane="0" via=":Liberty_7th_11_0" tl="Liberty_7th" linkIndex="11" dir="r" state="o"/>
    <connection from="7th.SB.3" to="SixthAve.EB.1" fromLane="0" toLane="0" via=":Liberty_7th_12_0" tl="Liberty_7th" linkIndex="12" dir="s" state="o"/>
    <connection from="7th.SB.3" to="Liberty.EB.5" fromLane="0" toLane="1" via=":Liberty_7th_13_0" tl="Liberty_7th" linkIndex="13" dir="l" state="o"/>
    <connection from="9th.NB.2" to="Duquesne.EB.5" fromLane="0" toLane="0" via=":Duquesne_9th_4_0" tl="Duquesne_9th" linkIndex="4" dir="r" state="O"/>
    <connection from="9th.NB.2" to="9th.NB.1" fromLane="0" toLane="0" via=":Duquesne_9th_5_0" tl="Duquesne_9th" linkIndex="5" dir="s" state="O"/>
    <connection from="9th.NB.2" to="9th.NB.1" fromLane="1" toLane="1" via=":Duquesne_9th_5_1" tl="Duquesne_9th" linkIndex="6" dir="s" state="O"/>
    <connection from="9th.NB.2" to="Duquesne.WB.4" fromLane="1" toLane="1" via=":Duquesne_9th_7_0" tl="Duquesne_9th" linkIndex="7" dir="l" state="o"/>
    <connection from="9th.NB.3" to="9th.NB.2" fromLane="0" toLane="0" via=":NinthPenn_gate_0_0" dir="s" state="M"/>
    <connection from="9th.NB.3" to="9th.NB.2" fromLane="1" toLane="1" via=":NinthPenn_gate_0_1" dir="s" state="M"/>
    <connection from="9th.NB.3" to="Garage.NinthPenn.WB.1" fromLane="1" toLane="0" via=":NinthPenn_gate_2_0" dir="l" state="m"/>
    <connection from="9th.NB.4" to="9th.NB.3" fromLane="0" toLane="0" via=":Penn_9th_3_0" tl="Penn_9th" linkIndex="3" dir="s" state="O"/>
    <connection from="9th.NB.4" to="9th.NB.3" fromLane="1" toLane="1" via=":Penn_9th_3_1" tl="Penn_9th" linkIndex="4" dir="s" state="O"/>
    <connection from="9th.NB.4" to="Penn.WB.2" fromLane="1" toLane="0" via=":Penn_9th_5_0" tl="Penn_9th" linkIndex="5" dir="l" state="o"/>
    <connection from="9th.SB.1" to="Duquesne.WB.4" fromLane="0" toLane="0" via=":Duquesne_9th_12_0" tl="Duquesne_9th" linkIndex="12" dir="r" state="O"/>
    <connection from="9th.SB.1" to="9th.SB.2" fromLane="0" toLane="0" via=":Duquesne_9th_13_0" tl="Duquesne_9th" linkIndex="13" dir="s" state="O"/>
    <connection from="9th.SB.1" to="9th.SB.2" fromLane="1" toLane="1" via=":Duquesne_9th_13_1" tl="Duquesne_9th" linkIndex="14" dir="s" state="O"/>
    <connection from="9th.SB.1" to="Duquesne.EB.5" fromLane="1" toLane="1" via=":Duquesne_9th_15_0" tl="Duquesne_9th" linkIndex="15" dir="l" state="o"/>
    <connection from="9th.SB.2" to="Garage.NinthPenn.WB.1" fromLane="0" toLane="0" via=":NinthPenn_gate_5_0" dir="r" state="M"/>
    <connection from="9th.SB.2" to="9th.SB.3" fromLane="0" toLane="0" via=":NinthPenn_gate_6_0" dir="s" state="M"/>
    <connection from="9th.SB.2" to="9th.SB.3" fromLane="1" toLane="1" via=":NinthPenn_gate_6_1" dir="s" state="M"/>
    <connection from="9th.SB.3" to="Penn.WB.2" fromLane="0" toLane="0" via=":Penn_9th_6_0" tl="Penn_9th" linkIndex="6" dir="r" state="O"/>
    <connection from="9th.SB.3" to="9th.SB.4" fromLane="0" toLane="0" via=":Penn_9th_7_0" tl="Penn_9th" linkIndex="7" dir="s" state="O"/>
    <connection from="9th.SB.3" to="9th.SB.4" fromLane="1" toLane="1" via=":Penn_9th_7_1" tl="Penn_9th" linkIndex="8" dir="s" state="O"/>
    <connection from="9th.SB.4" to="Liberty.WB.6" fromLane="0" toLane="0" via=":Liberty_9th_6_0" tl="Liberty_9th" linkIndex="6" dir="r" state="o"/>
    <connection from="9th.SB.4" to="Liberty.EB.7" fromLane="1" toLane="1" via=":Liberty_9th_7_0" tl="Liberty_9th" linkIndex="7" dir="l" state="o"/>
    <connection from="Duquesne.EB.1" to="Stanwix.SB.1" fromLane="0" toLane="0" via=":Duquesne_Stanwix_6_0" tl="Duquesne_Stanwix" linkIndex="6" dir="r" state="O"/>
    <connection from="Duquesne.EB.1" to="Duquesne.EB.2" fromLane="0" toLane="0" via=":Duquesne_Stanwix_7_0" tl="Duquesne_Stanwix" linkIndex="7" dir="s" state="O"/>
    <connection from="Duquesne.EB.1" to="Duquesne.EB.2" fromLane="1" toLane="1" via=":Duquesne_Stanwix_7_1" tl="Duquesne_Stanwix" linkIndex="8" dir="s" state="O"/>
    <connection from="Duquesne.EB.2" to="6th.SB.2" fromLane="0" toLane="0" via=":Duquesne_6th_8_0" tl="Duquesne_6th" linkIndex="8" dir="r" state="O"/>
    <connection from="Duquesne.EB.2" to="Duquesne.EB.3" fromLane="0" toLane="0" via=":Duquesne_6th_9_0" tl="Duquesne_6th" linkIndex="9" dir="s" state="O"/>
    <connection from="Duquesne.EB.2" to="Duquesne.EB.3" fromLane="1" toLane="1" via=":Duquesne_6th_9_1" tl="Duquesne_6th" linkIndex="10" dir="s" state="O"/>
    <connection from="Duquesne.EB.2" to="6th.NB.1" fromLane="1" toLane="1" via=":Duquesne_6th_11_0" tl="Duquesne_6th" linkIndex="11" dir="l" state="o"/>
    <connection from="Duquesne.EB.3" to="7th.SB.2" fromLane="0" toLane="0" via=":Duquesne_7th_8_0" tl="Duquesne_7th" linkIndex="8" dir="r" state="O"/>
    <connection from="Duquesne.EB.3" to="Duquesne.EB.4" fromLane="0" toLane="0" via=":Duquesne_7th_9_0" tl="Duquesne_7th" linkIndex="9" dir="s" state="O"/>
    <connection from="Duquesne.EB.3" to="Duquesne.EB.4" fromLane="1" toLane="1" via=":Duquesne_7th_9_1" tl="Duquesne_7th" linkIndex="10" dir="s" state="O"/>
    <connection from="Duquesne.EB.3" to="7th.NB.1" fromLane="1" toLane="1" via=":Duquesne_7th_11_0" tl="Duquesne_7th" linkIndex="11" dir="l" state="o"/>
    <connection from="Duquesne.EB.4" to="9th.SB.2" fromLane="0" toLane="0" via=":Duquesne_9th_8_0" tl="Duquesne_9th" linkIndex="8" dir="r" state="o"/>
    <connection from="Duquesne.EB.4" to="Duquesne.EB.5" fromLane="0" toLane="0" via=":Duquesne_9th_9_0" tl="Duquesne_9th" linkIndex="9" dir="s" state="o"/>
    <connection from="Duquesne.EB.4" to="Duquesne.EB.5" fromLane="1" toLane="1" via=":Duquesne_9th_9_1" tl="Duquesne_9th" linkIndex="10" dir="s" state="o"/>
    <connection from="Duquesne.EB.4" to="9th.NB.1" fromLane="1" toLane="1" via=":Duquesne_9th_11_0" tl="Duquesne_9th" linkIndex="11" dir="l" state="o"/>
    <connection from="Duquesne.WB.2" to="Duquesne.WB.1" fromLane="0" toLane="0" via=":Duquesne_Stanwix_0_0" tl="Duquesne_Stanwix" linkIndex="0" dir="s" state="O"/>
    <connection from="Duquesne.WB.2" to="Duquesne.WB.1" fromLane="1" toLane="1" via=":Duquesne_Stanwix_0_1" tl="Duquesne_Stanwix" linkIndex="1" dir="s" state="O"/>
    <connection from="Duquesne.WB.2" to="Stanwix.SB.1" fromLane="1" toLane="1" via=":Duquesne_Stanwix_2_0" tl="Duquesne_Stanwix" linkIndex="2" dir="l" state="o"/>
    <connection from="Duquesne.WB.3" to="6th.NB.1" fromLane="0" toLane="0" via=":Duquesne_6th_0_0" tl="Duquesne_6th" linkIndex="0" dir="r" state="O"/>
    <connection from="Duquesne.WB.3" to="Duquesne.WB.2" fromLane="0" toLane="0" via=":Duquesne_6th_1_0" tl="Duquesne_6th" linkIndex="1" dir="s" state="O"/>
    <connection from="Duquesne.WB.3" to="Duquesne.WB.2" fromLane="1" toLane="1" via=":Duquesne_6th_1_1" tl="Duquesne_6th" linkIndex="2" dir="s" state="O"/>
    <connection from="Duquesne.WB.3" to="6th.SB.2" fromLane="1" toLane="0" via=":Duquesne_6th_3_0" tl="Duquesne_6th" linkIndex="3" dir="l" state="o"/>
    <connection from="Duquesne.WB.4" to="7th.NB.1" fromLane="0" toLane="0" via=":Duquesne_7th_0_0" tl="Duquesne_7th" linkIndex="0" dir="r" state="O"/>
    <connection from="Duquesne.WB.4" to="Duquesne.WB.3" fromLane="0" toLane="0" via=":Duquesne_7th_1_0" tl="Duquesne_7th" linkIndex="1" dir="s" state="O"/>
    <connection from="Duquesne.WB.4" to="Duquesne.WB.3" fromLane="1" toLane="1" via=":Duquesne_7th_1_1" tl="Duquesne_7th" linkIndex="2" dir="s" state="O"/>
    <connection from="Duquesne.WB.4" to="7th.SB.2" fromLane="1" toLane="0" via=":Duquesne_7th_3_0" tl="Duquesne_7th" linkIndex="3" dir="l" state="o"/>
    <connection from="Duquesne.WB.5" to="9th.NB.1" fromLane="0" toLane="0" via=":Duquesne_9th_0_0" tl="Duquesne_9th" linkIndex="0" dir="r" state="o"/>
    <connection from="Duquesne.WB.5" to="Duquesne.WB.4" fromLane="0" toLane="0" via=":Duquesne_9th_1_0" tl="Duquesne_9th" linkIndex="1" dir="s" state="o"/>
    <connection from="Duquesne.WB.5" to="Duquesne.WB.4" fromLane="1" toLane="1" via=":Duquesne_9th_1_1" tl="Duquesne_9th" linkIndex="2" dir="s" state="o"/>
    <connection from="Duquesne.WB.5" to="9th.SB.2" fromLane="1" toLane="1" via=":Duquesne_9th_3_0" tl="Duquesne_9th" linkIndex="3" dir="l" state="o"/>
    <connection from="Fifth.WB.1" to="Grant.NB.2" fromLane="0" toLane="0" via=":Fifth_Grant_3_0" tl="Fifth_Grant" linkIndex="3" dir="r" state="o"/>
    <connection from="Fifth.WB.1" to="Fifth.WB.2" fromLane="0" toLane="0" via=":Fifth_Grant_4_0" tl="Fifth_Grant" linkIndex="4" dir="s" state="o"/>
    <connection from="Fifth.WB.1" to="Fifth.WB.2" fromLane="1" toLane="1" via=":Fifth_Grant_4_1" tl="Fifth_Grant" linkIndex="5" dir="s" state="o"/>
    <connection from="Fifth.WB.1" to="Grant.SB.1" fromLane="1" toLane="1" via=":Fifth_Grant_6_0" tl="Fifth_Grant" linkIndex="6" dir="l" state="o"/>
    <connection from="Fifth.WB.2" to="Fifth.WB.3" fromLane="0" toLane="0" via=":Fifth_WmPenn_3_0" tl="Fifth_WmPenn" linkIndex="3" dir="s" state="o"/>
    <connection from="Fifth.WB.2" to="Fifth.WB.3" fromLane="1" toLane="1" via=":Fifth_WmPenn_3_1" tl="Fifth_WmPenn" linkIndex="4" dir="s" state="o"/>
    <connection from="Fifth.WB.2" to="Cherry.SB.1" fromLane="1" toLane="1" via=":Fifth_WmPenn_5_0" tl="Fifth_WmPenn" linkIndex="5" dir="l" state="o"/>
    <connection from="Fifth.WB.3" to="Smithfield.NB.2" fromLane="0" toLane="0" via=":Fifth_Smithfield_0_0" tl="Fifth_Smithfield" linkIndex="0" dir="r" state="O"/>
    <connection from="Fifth.WB.3" to="Fifth.WB.4" fromLane="1" toLane="0" via=":Fifth_Smithfield_1_0" tl="Fifth_Smithfield" linkIndex="1" dir="s" state="O"/>
    <connection from="Fifth.WB.4" to="Wood.NB.3" fromLane="0" toLane="0" via=":Fifth_Wood_2_0" tl="Fifth_Wood" linkIndex="2" dir="r" state="o"/>
    <connection from="Fifth.WB.4" to="Fifth.WB.5" fromLane="0" toLane="0" via=":Fifth_Wood_3_0" tl="Fifth_Wood" linkIndex="3" dir="s" state="o"/>
    <connection from="Fifth.WB.4" to="Wood.SB.4" fromLane="0" toLane="0" via=":Fifth_Wood_4_0" tl="Fifth_Wood" linkIndex="4" dir="l" state="o"/>
    <connection from="Fifth.WB.5" to="Fifth.WB.6" fromLane="0" toLane="0" via=":Fifth_Market_2_0" tl="Fifth_Market" linkIndex="2" dir="s" state="o"/>
    <connection from="Fifth.WB.5" to="Market.SB.2" fromLane="0" toLane="0" via=":Fifth_Market_3_0" tl="Fifth_Market" linkIndex="3" dir="l" state="o"/>
    <connection from="Fifth.WB.6" to="Liberty.EB.3" fromLane="0" toLane="0" via=":Liberty_Fifth_3_0" tl="Liberty_Fifth" linkIndex="3" dir="r" state="o"/>
    <connection from="Fifth.WB.6" to="FifthExt.NB.1" fromLane="0" toLane="0" via=":Liberty_Fifth_4_0" tl="Liberty_Fifth" linkIndex="4" dir="s" state="o"/>
    <connection from="Fifth.WB.6" to="Liberty.WB.2" fromLane="0" toLane="1" via=":Liberty_Fifth_5_0" tl="Liberty_Fifth" linkIndex="5" dir="l" state="o"/>
    <connection from="FifthExt.NB.1" to="Penn.WB.6" fromLane="0" toLane="1" via=":Penn_Fifth_3_0" tl="Penn_Fifth" linkIndex="3" dir="l" state="o"/>
    <connection from="FifthExt.SB.1" to="Liberty.WB.2" fromLane="0" toLane="0" via=":Liberty_Fifth_9_0" tl="Liberty_Fifth" linkIndex="9" dir="r" state="o"/>
    <connection from="FifthExt.SB.1" to="Liberty.EB.3" fromLane="0" toLane="1" via=":Liberty_Fifth_10_0" tl="Liberty_Fifth" linkIndex="10" dir="l" state="o"/>
    <connection from="Garage.MellonSquare.EB.1" to="WmPenn.SB.4" fromLane="0" toLane="0" via=":MellonSquare_gate_3_0" dir="r" state="m"/>
    <connection from="Garage.NinthPenn.EB.1" to="9th.SB.3" fromLane="0" toLane="0" via=":NinthPenn_gate_3_0" dir="r" state="m"/>
    <connection from="Garage.NinthPenn.EB.1" to="9th.NB.2" fromLane="0" toLane="1" via=":NinthPenn_gate_4_0" dir="l" state="m"/>
    <connection from="Garage.Oliver.NB.1" to="Oliver.EB.2" fromLane="0" toLane="0" via=":Oliver_gate_0_0" dir="r" state="m"/>
    <connection from="Garage.SixthStreet.EB.1" to="6th.SB.3" fromLane="0" toLane="0" via=":SixthStreet_gate_2_0" dir="r" state="m"/>
    <connection from="Garage.SixthStreet.EB.1" to="6th.NB.2" fromLane="0" toLane="0" via=":SixthStreet_gate_3_0" dir="l" state="m"/>
    <connection from="Garage.SmithfieldLiberty.EB.1" to="Smithfield.NB.5" fromLane="0" toLane="1" via=":SmithfieldLiberty_gate_3_0" dir="l" state="m"/>
    <connection from="Garage.TheaterSquare.SB.1" to="Penn.WB.4" fromLane="0" toLane="0" via=":TheaterSquare_gate_2_0" dir="r" state="m"/>
    <connection from="Grant.NB.1" to="Grant.NB.2" fromLane="0" toLane="0" via=":Fifth_Grant_7_0" tl="Fifth_Grant" linkIndex="7" dir="s" state="O"/>
    <connection from="Grant.NB.1" to="Grant.NB.2" fromLane="1" toLane="1" via=":Fifth_Grant_7_1" tl="Fifth_Grant" linkIndex="8" dir="s" state="O"/>
    <connection from="Grant.NB.1" to="Fifth.WB.2" fromLane="1" toLane="1" via=":Fifth_Grant_9_0" tl="Fifth_Grant" linkIndex="9" dir="l" state="o"/>
    <connection from="Grant.NB.2" to="Grant.NB.3" fromLane="0" toLane="0" via=":Oliver_Grant_2_0" tl="Oliver_Grant" linkIndex="2" dir="s" state="O"/>
    <connection from="Grant.NB.2" to="Grant.NB.3" fromLane="1" toLane="1" via=":Oliver_Grant_2_1" tl="Oliver_Grant" linkIndex="3" dir="s" state="O"/>
    <connection from="Grant.NB.3" to="SixthAve.EB.5" fromLane="0" toLane="0" via=":SixthAve_Grant_7_0" tl="SixthAve_Grant" linkIndex="7" dir="r" state="O"/>
    <connection from="Grant.NB.3" to="Grant.NB.4" fromLane="0" toLane="0" via=":SixthAve_Grant_8_0" tl="SixthAve_Grant" linkIndex="8" dir="s" state="O"/>
    <connection from="Grant.NB.3" to="Grant.NB.4" fromLane="1" toLane="1" via=":SixthAve_Grant_8_1" tl="SixthAve_Grant" linkIndex="9" dir="s" state="O"/>
    <connection from="Grant.NB.3" to="SixthAve.WB.4" fromLane="1" toLane="0" via=":SixthAve_Grant_10_0" tl="SixthAve_Grant" linkIndex="10" dir="l" state="o"/>
    <connection from="Grant.NB.4" to="SeventhAve.EB.4" fromLane="0" toLane="0" via=":SeventhAve_Grant_8_0" tl="SeventhAve_Grant" linkIndex="8" dir="r" state="O"/>
    <connection from="Grant.NB.4" to="Grant.NB.5" fromLane="0" toLane="0" via=":SeventhAve_Grant_9_0" tl="SeventhAve_Grant" linkIndex="9" dir="s" state="O"/>
    <connection from="Grant.NB.4" to="Grant.NB.5" fromLane="1" toLane="1" via=":SeventhAve_Grant_9_1" tl="SeventhAve_Grant" linkIndex="10" dir="s" state="O"/>
    <connection from="Grant.NB.4" to="SeventhAve.WB.3" fromLane="1" toLane="1" via=":SeventhAve_Grant_11_0" tl="SeventhAve_Grant" linkIndex="11" dir="l" state="o"/>
    <connection from="Grant.SB.2" to="Fifth.WB.2" fromLane="0" toLane="0" via=":Fifth_Grant_0_0" tl="Fifth_Grant" linkIndex="0" dir="r" state="O"/>
    <connection from="Grant.SB.2" to="Grant.SB.1" fromLane="0" toLane="0" via=":Fifth_Grant_1_0" tl="Fifth_Grant" linkIndex="1" dir="s" state="O"/>
    <connection from="Grant.SB.2" to="Grant.SB.1" fromLane="1" toLane="1" via=":Fifth_Grant_1_1" tl="Fifth_Grant" linkIndex="2" dir="s" state="O"/>
    <connection from="Grant.SB.3" to="Grant.SB.2" fromLane="0" toLane="0" via=":Oliver_Grant_0_0" tl="Oliver_Grant" linkIndex="0" dir="s" state="O"/>
    <connection from="Grant.SB.3" to="Grant.SB.2" fromLane="1" toLane="1" via=":Oliver_Grant_0_1" tl="Oliver_Grant" linkIndex="1" dir="s" state="O"/>
    <connection from="Grant.SB.4" to="SixthAve.WB.4" fromLane="0" toLane="0" via=":SixthAve_Grant_0_0" tl="SixthAve_Grant" linkIndex="0" dir="r" state="O"/>
    <connection from="Grant.SB.4" to="Grant.SB.3" fromLane="0" toLane="0" via=":SixthAve_Grant_1_0" tl="SixthAve_Grant" linkIndex="1" dir="s" state="O"/>
    <connection from="Grant.SB.4" to="Grant.SB.3" fromLane="1" toLane="1" via=":SixthAve_Grant_1_1" tl="SixthAve_Grant" linkIndex="2" dir="s" state="O"/>
    <connection from="Grant.SB.4" to="SixthAve.EB.5" fromLane="1" toLane="1" via=":SixthAve_Grant_3_0" tl="SixthAve_Grant" linkIndex="3" dir="l" state="o"/>
    <connection from="Grant.SB.5" to="SeventhAve.WB.3" fromLane="0" toLane="0" via=":SeventhAve_Grant_0_0" tl="SeventhAve_Grant" linkIndex="0" dir="r" state="O"/>
    <connection from="Grant.SB.5" to="Grant.SB.4" fromLane="0" toLane="0" via=":SeventhAve_Grant_1_0" tl="SeventhAve_Grant" linkIndex="1" dir="s" state="O"/>
    <connection from="Grant.SB.5" to="Grant.SB.4" fromLane="1" toLane="1" via=":SeventhAve_Grant_1_1" tl="SeventhAve_Grant" linkIndex="2" dir="s" state="O"/>
    <connection from="Grant.SB.5" to="SeventhAve.EB.4" fromLane="1" toLane="1" via=":SeventhAve_Grant_3_0" tl="SeventhAve_Grant" linkIndex="3" dir="l" state="o"/>
    <connection from="Liberty.EB.1" to="Stanwix.SB.3" fromLane="0" toLane="0" via=":Liberty_Stanwix_8_0" tl="Liberty_Stanwix" linkIndex="8" dir="r" state="O"/>
    <connection from="Liberty.EB.1" to="Liberty.EB.2" fromLane="0" toLane="0" via=":Liberty_Stanwix_9_0" tl="Liberty_Stanwix" linkIndex="9" dir="s" state="O"/>
    <connection from="Liberty.EB.1" to="Liberty.EB.2" fromLane="1" toLane="1" via=":Liberty_Stanwix_9_1" tl="Liberty_Stanwix" linkIndex="10" dir="s" state="O"/>
    <connection from="Liberty.EB.1" to="Stanwix.NB.2" fromLane="1" toLane="1" via=":Liberty_Stanwix_11_0" tl="Liberty_Stanwix" linkIndex="11" dir="l" state="o"/>
    <connection from="Liberty.EB.2" to="Liberty.EB.3" fromLane="0" toLane="0" via=":Liberty_Fifth_6_0" tl="Liberty_Fifth" linkIndex="6" dir="s" state="O"/>
    <connection from="Liberty.EB.2" to="Liberty.EB.3" fromLane="1" toLane="1" via=":Liberty_Fifth_6_1" tl="Liberty_Fifth" linkIndex="7" dir="s" state="O"/>
    <connection from="Liberty.EB.2" to="FifthExt.NB.1" fromLane="1" toLane="0" via=":Liberty_Fifth_8_0" tl="Liberty_Fifth" linkIndex="8" dir="l" state="o"/>
    <connection from="Liberty.EB.3" to="Market.SB.1" fromLane="0" toLane="0" via=":Liberty_6th_4_0" tl="Liberty_6th" linkIndex="4" dir="r" state="O"/>
    <connection from="Liberty.EB.3" to="Liberty.EB.4" fromLane="0" toLane="0" via=":Liberty_6th_5_0" tl="Liberty_6th" linkIndex="5" dir="s" state="O"/>
    <connection from="Liberty.EB.3" to="Liberty.EB.4" fromLane="1" toLane="1" via=":Liberty_6th_5_1" tl="Liberty_6th" linkIndex="6" dir="s" state="O"/>
    <connection from="Liberty.EB.3" to="6th.NB.4" fromLane="1" toLane="0" via=":Liberty_6th_7_0" tl="Liberty_6th" linkIndex="7" dir="l" state="o"/>
    <connection from="Liberty.EB.4" to="SixthAve.EB.1" fromLane="0" toLane="0" via=":Liberty_7th_7_0" tl="Liberty_7th" linkIndex="7" dir="r" state="O"/>
    <connection from="Liberty.EB.4" to="Liberty.EB.5" fromLane="0" toLane="0" via=":Liberty_7th_8_0" tl="Liberty_7th" linkIndex="8" dir="s" state="O"/>
    <connection from="Liberty.EB.4" to="Liberty.EB.5" fromLane="1" toLane="1" via=":Liberty_7th_8_1" tl="Liberty_7th" linkIndex="9" dir="s" state="O"/>
    <connection from="Liberty.EB.4" to="7th.NB.3" fromLane="1" toLane="0" via=":Liberty_7th_10_0" tl="Liberty_7th" linkIndex="10" dir="l" state="o"/>
    <connection from="Liberty.EB.5" to="Wood.SB.1" fromLane="0" toLane="0" via=":Liberty_Wood_5_0" tl="Liberty_Wood" linkIndex="5" dir="r" state="O"/>
    <connection from="Liberty.EB.5" to="Liberty.EB.6" fromLane="0" toLane="0" via=":Liberty_Wood_6_0" tl="Liberty_Wood" linkIndex="6" dir="s" state="O"/>
    <connection from="Liberty.EB.5" to="Liberty.EB.6" fromLane="1" toLane="1" via=":Liberty_Wood_6_1" tl="Liberty_Wood" linkIndex="7" dir="s" state="O"/>
    <connection from="Liberty.EB.6" to="Liberty.EB.7" fromLane="0" toLane="0" via=":Liberty_9th_3_0" tl="Liberty_9th" linkIndex="3" dir="s" state="O"/>
    <connection from="Liberty.EB.6" to="Liberty.EB.7" fromLane="1" toLane="1" via=":Liberty_9th_3_1" tl="Liberty_9th" linkIndex="4" dir="s" state="O"/>
    <connection from="Liberty.EB.6" to="9th.NB.4" fromLane="1" toLane="1" via=":Liberty_9th_5_0" tl="Liberty_9th" linkIndex="5" dir="l" state="o"/>
    <connection from="Liberty.EB.7" to="SeventhAve.EB.1" fromLane="0" toLane="0" via=":Liberty_SeventhAve_5_0" tl="Liberty_SeventhAve" linkIndex="5" dir="r" state="O"/>
    <connection from="Liberty.EB.7" to="Liberty.EB.8" fromLane="0" toLane="0" via=":Liberty_SeventhAve_6_0" tl="Liberty_SeventhAve" linkIndex="6" dir="s" state="O"/>
    <connection from="Liberty.EB.7" to="Liberty.EB.8" fromLane="1" toLane="1" via=":Liberty_SeventhAve_6_1" tl="Liberty_SeventhAve" linkIndex="7" dir="s" state="O"/>
    <connection from="Liberty.EB.8" to="Liberty.EB.9" fromLane="0" toLane="0" via=":Liberty_Smithfield_5_0" tl="Liberty_Smithfield" linkIndex="5" dir="s" state="O"/>
    <connection from="Liberty.EB.8" to="Liberty.EB.9" fromLane="1" toLane="1" via=":Liberty_Smithfield_5_1" tl="Liberty_Smithfield" linkIndex="6" dir="s" state="O"/>
    <connection from="Liberty.WB.2" to="Stanwix.NB.2" fromLane="0" toLane="0" via=":Liberty_Stanwix_0_0" tl="Liberty_Stanwix" linkIndex="0" dir="r" state="O"/>
    <connection from="Liberty.WB.2" to="Liberty.WB.1" fromLane="0" toLane="0" via=":Liberty_Stanwix_1_0" tl="Liberty_Stanwix" linkIndex="1" dir="s" state="O"/>
    <connection from="Liberty.WB.2" to="Liberty.WB.1" fromLane="1" toLane="1" via=":Liberty_Stanwix_1_1" tl="Liberty_Stanwix" linkIndex="2" dir="s" state="O"/>
    <connection from="Liberty.WB.2" to="Stanwix.SB.3" fromLane="1" toLane="1" via=":Liberty_Stanwix_3_0" tl="Liberty_Stanwix" linkIndex="3" dir="l" state="o"/>
    <connection from="Liberty.WB.3" to="FifthExt.NB.1" fromLane="0" toLane="0" via=":Liberty_Fifth_0_0" tl="Liberty_Fifth" linkIndex="0" dir="r" state="O"/>
    <connection from="Liberty.WB.3" to="Liberty.WB.2" fromLane="0" toLane="0" via=":Liberty_Fifth_1_0" tl="Liberty_Fifth" linkIndex="1" dir="s" state="O"/>
    <connection from="Liberty.WB.3" to="Liberty.WB.2" fromLane="1" toLane="1" via=":Liberty_Fifth_1_1" tl="Liberty_Fifth" linkIndex="2" dir="s" state="O"/>
    <connection from="Liberty.WB.4" to="6th.NB.4" fromLane="0" toLane="0" via=":Liberty_6th_0_0" tl="Liberty_6th" linkIndex="0" dir="r" state="O"/>
    <connection from="Liberty.WB.4" to="Liberty.WB.3" fromLane="0" toLane="0" via=":Liberty_6th_1_0" tl="Liberty_6th" linkIndex="1" dir="s" state="O"/>
    <connection from="Liberty.WB.4" to="Liberty.WB.3" fromLane="1" toLane="1" via=":Liberty_6th_1_1" tl="Liberty_6th" linkIndex="2" dir="s" state="O"/>
    <connection from="Liberty.WB.4" to="Market.SB.1" fromLane="1" toLane="0" via=":Liberty_6th_3_0" tl="Liberty_6th" linkIndex="3" dir="l" state="o"/>
    <connection from="Liberty.WB.5" to="7th.NB.3" fromLane="0" toLane="0" via=":Liberty_7th_0_0" tl="Liberty_7th" linkIndex="0" dir="r" state="O"/>
    <connection from="Liberty.WB.5" to="Liberty.WB.4" fromLane="0" toLane="0" via=":Liberty_7th_1_0" tl="Liberty_7th" linkIndex="1" dir="s" state="O"/>
    <connection from="Liberty.WB.5" to="Liberty.WB.4" fromLane="1" toLane="1" via=":Liberty_7th_1_1" tl="Liberty_7th" linkIndex="2" dir="s" state="O"/>
    <connection from="Liberty.WB.5" to="SixthAve.EB.1" fromLane="1" toLane="0" via=":Liberty_7th_3_0" tl="Liberty_7th" linkIndex="3" dir="l" state="o"/>
    <connection from="Liberty.WB.6" to="Liberty.WB.5" fromLane="0" toLane="0" via=":Liberty_Wood_0_0" tl="Liberty_Wood" linkIndex="0" dir="s" state="O"/>
    <connection from="Liberty.WB.6" to="Liberty.WB.5" fromLane="1" toLane="1" via=":Liberty_Wood_0_1" tl="Liberty_Wood" linkIndex="1" dir="s" state="O"/>
    <connection from="Liberty.WB.6" to="Wood.SB.1" fromLane="1" toLane="0" via=":Liberty_Wood_2_0" tl="Liberty_Wood" linkIndex="2" dir="L" state="o"/>
    <connection from="Liberty.WB.7" to="9th.NB.4" fromLane="0" toLane="0" via=":Liberty_9th_0_0" tl="Liberty_9th" linkIndex="0" dir="r" state="O"/>
    <connection from="Liberty.WB.7" to="Liberty.WB.6" fromLane="0" toLane="0" via=":Liberty_9th_1_0" tl="Liberty_9th" linkIndex="1" dir="s" state="O"/>
    <connection from="Liberty.WB.7" to="Liberty.WB.6" fromLane="1" toLane="1" via=":Liberty_9th_1_1" tl="Liberty_9th" linkIndex="2" dir="s" state="O"/>
    <connection from="Liberty.WB.8" to="Liberty.WB.7" fromLane="0" toLane="0" via=":Liberty_SeventhAve_0_0" tl="Liberty_SeventhAve" linkIndex="0" dir="s" state="O"/>
    <connection from="Liberty.WB.8" to="Liberty.WB.7" fromLane="1" toLane="1" via=":Liberty_SeventhAve_0_1" tl="Liberty_SeventhAve" linkIndex="1" dir="s" state="O"/>
    <connection from="Liberty.WB.8" to="SeventhAve.EB.1" fromLane="1" toLane="1" via=":Liberty_SeventhAve_2_0" tl="Liberty_SeventhAve" linkIndex="2" dir="l" state="o"/>
    <connection from="Liberty.WB.9" to="Liberty.WB.8" fromLane="0" toLane="0" via=":Liberty_Smithfield_0_0" tl="Liberty_Smithfield" linkIndex="0" dir="s" state="O"/>
    <connection from="Liberty.WB.9" to="Liberty.WB.8" fromLane="1" toLane="1" via=":Liberty_Smithfield_0_1" tl="Liberty_Smithfield" linkIndex="1" dir="s" state="O"/>
    <connection from="Market.SB.1" to="Fifth.WB.6" fromLane="0" toLane="0" via=":Fifth_Market_0_0" tl="Fifth_Market" linkIndex="0" dir="r" state="O"/>
    <connection from="Market.SB.1" to="Market.SB.2" fromLane="0" toLane="0" via=":Fifth_Market_1_0" tl="Fifth_Market" linkIndex="1" dir="s" state="O"/>
    <connection from="Oliver.EB.1" to="Garage.Oliver.SB.1" fromLane="0" toLane="0" via=":Oliver_gate_1_0" dir="r" state="M"/>
    <connection from="Oliver.EB.1" to="Oliver.EB.2" fromLane="0" toLane="0" via=":Oliver_gate_2_0" dir="s" state="M"/>
    <connection from="Oliver.EB.2" to="Oliver.EB.3" fromLane="0" toLane="0" via=":Oliver_Smithfield_3_0" tl="Oliver_Smithfield" linkIndex="3" dir="s" state="o"/>
    <connection from="Oliver.EB.2" to="Smithfield.NB.3" fromLane="0" toLane="1" via=":Oliver_Smithfield_4_0" tl="Oliver_Smithfield" linkIndex="4" dir="l" state="o"/>
    <connection from="Oliver.EB.3" to="WmPenn.SB.5" fromLane="0" toLane="0" via=":Oliver_WmPenn_3_0" tl="Oliver_WmPenn" linkIndex="3" dir="r" state="o"/>
    <connection from="Oliver.EB.3" to="Oliver.EB.4" fromLane="0" toLane="0" via=":Oliver_WmPenn_4_0" tl="Oliver_WmPenn" linkIndex="4" dir="s" state="o"/>
    <connection from="Oliver.EB.4" to="Grant.SB.2" fromLane="0" toLane="0" via=":Oliver_Grant_4_0" tl="Oliver_Grant" linkIndex="4" dir="r" state="o"/>
    <connection from="Oliver.EB.4" to="Grant.NB.3" fromLane="0" toLane="1" via=":Oliver_Grant_5_0" tl="Oliver_Grant" linkIndex="5" dir="l" state="o"/>
    <connection from="Penn.WB.1" to="9th.NB.3" fromLane="0" toLane="0" via=":Penn_9th_0_0" tl="Penn_9th" linkIndex="0" dir="r" state="o"/>
    <connection from="Penn.WB.1" to="Penn.WB.2" fromLane="0" toLane="0" via=":Penn_9th_1_0" tl="Penn_9th" linkIndex="1" dir="s" state="o"/>
    <connection from="Penn.WB.1" to="9th.SB.4" fromLane="0" toLane="1" via=":Penn_9th_2_0" tl="Penn_9th" linkIndex="2" dir="l" state="o"/>
    <connection from="Penn.WB.2" to="7th.NB.2" fromLane="0" toLane="0" via=":Penn_7th_0_0" tl="Penn_7th" linkIndex="0" dir="r" state="o"/>
    <connection from="Penn.WB.2" to="Penn.WB.3" fromLane="0" toLane="0" via=":Penn_7th_1_0" tl="Penn_7th" linkIndex="1" dir="s" state="o"/>
    <connection from="Penn.WB.2" to="7th.SB.3" fromLane="0" toLane="0" via=":Penn_7th_2_0" tl="Penn_7th" linkIndex="2" dir="l" state="o"/>
    <connection from="Penn.WB.3" to="Garage.TheaterSquare.NB.1" fromLane="0" toLane="0" via=":TheaterSquare_gate_0_0" dir="r" state="M"/>
    <connection from="Penn.WB.3" to="Penn.WB.4" fromLane="0" toLane="0" via=":TheaterSquare_gate_1_0" dir="s" state="M"/>
    <connection from="Penn.WB.4" to="6th.NB.3" fromLane="0" toLane="0" via=":Penn_6th_0_0" tl="Penn_6th" linkIndex="0" dir="r" state="o"/>
    <connection from="Penn.WB.4" to="Penn.WB.5" fromLane="0" toLane="0" via=":Penn_6th_1_0" tl="Penn_6th" linkIndex="1" dir="s" state="o"/>
    <connection from="Penn.WB.4" to="6th.SB.4" fromLane="0" toLane="0" via=":Penn_6th_2_0" tl="Penn_6th" linkIndex="2" dir="l" state="o"/>
    <connection from="Penn.WB.5" to="Penn.WB.6" fromLane="0" toLane="0" via=":Penn_Fifth_0_0" tl="Penn_Fifth" linkIndex="0" dir="s" state="O"/>
    <connection from="Penn.WB.5" to="Penn.WB.6" fromLane="0" toLane="1" via=":Penn_Fifth_0_1" tl="Penn_Fifth" linkIndex="1" dir="s" state="O"/>
    <connection from="Penn.WB.5" to="FifthExt.SB.1" fromLane="0" toLane="0" via=":Penn_Fifth_2_0" tl="Penn_Fifth" linkIndex="2" dir="l" state="O"/>
    <connection from="Penn.WB.6" to="Stanwix.NB.1" fromLane="0" toLane="0" via=":Penn_Stanwix_0_0" tl="Penn_Stanwix" linkIndex="0" dir="r" state="o"/>
    <connection from="Penn.WB.6" to="Penn.WB.7" fromLane="0" toLane="0" via=":Penn_Stanwix_1_0" tl="Penn_Stanwix" linkIndex="1" dir="s" state="o"/>
    <connection from="Penn.WB.6" to="Penn.WB.7" fromLane="1" toLane="1" via=":Penn_Stanwix_1_1" tl="Penn_Stanwix" linkIndex="2" dir="s" state="o"/>
    <connection from="Penn.WB.6" to="Stanwix.SB.2" fromLane="1" toLane="1" via=":Penn_Stanwix_3_0" tl="Penn_Stanwix" linkIndex="3" dir="l" state="o"/>
    <connection from="SeventhAve.EB.1" to="SeventhAve.EB.2" fromLane="0" toLane="0" via=":SeventhAve_Smithfield_7_0" tl="SeventhAve_Smithfield" linkIndex="7" dir="s" state="O"/>
    <connection from="SeventhAve.EB.1" to="SeventhAve.EB.2" fromLane="1" toLane="1" via=":SeventhAve_Smithfield_7_1" tl="SeventhAve_Smithfield" linkIndex="8" dir="s" state="O"/>
    <connection from="SeventhAve.EB.1" to="Smithfield.NB.6" fromLane="1" toLane="1" via=":SeventhAve_Smithfield_9_0" tl="SeventhAve_Smithfield" linkIndex="9" dir="l" state="o"/>
    <connection from="SeventhAve.EB.2" to="WmPenn.SB.2" fromLane="0" toLane="0" via=":SeventhAve_WmPenn_8_0" tl="SeventhAve_WmPenn" linkIndex="8" dir="r" state="O"/>
    <connection from="SeventhAve.EB.2" to="SeventhAve.EB.3" fromLane="0" toLane="0" via=":SeventhAve_WmPenn_9_0" tl="SeventhAve_WmPenn" linkIndex="9" dir="s" state="O"/>
    <connection from="SeventhAve.EB.2" to="SeventhAve.EB.3" fromLane="1" toLane="1" via=":SeventhAve_WmPenn_9_1" tl="SeventhAve_WmPenn" linkIndex="10" dir="s" state="O"/>
    <connection from="SeventhAve.EB.2" to="WmPenn.NB.1" fromLane="1" toLane="0" via=":SeventhAve_WmPenn_11_0" tl="SeventhAve_WmPenn" linkIndex="11" dir="l" state="o"/>
    <connection from="SeventhAve.EB.3" to="Grant.SB.4" fromLane="0" toLane="0" via=":SeventhAve_Grant_12_0" tl="SeventhAve_Grant" linkIndex="12" dir="r" state="o"/>
    <connection from="SeventhAve.EB.3" to="SeventhAve.EB.4" fromLane="0" toLane="0" via=":SeventhAve_Grant_13_0" tl="SeventhAve_Grant" linkIndex="13" dir="s" state="o"/>
    <connection from="SeventhAve.EB.3" to="SeventhAve.EB.4" fromLane="1" toLane="1" via=":SeventhAve_Grant_13_1" tl="SeventhAve_Grant" linkIndex="14" dir="s" state="o"/>
    <connection from="SeventhAve.EB.3" to="Grant.NB.5" fromLane="1" toLane="1" via=":SeventhAve_Grant_15_0" tl="SeventhAve_Grant" linkIndex="15" dir="l" state="o"/>
    <connection from="SeventhAve.WB.1" to="Liberty.EB.8" fromLane="0" toLane="0" via=":Liberty_SeventhAve_3_0" tl="Liberty_SeventhAve" linkIndex="3" dir="r" state="o"/>
    <connection from="SeventhAve.WB.1" to="Liberty.WB.7" fromLane="1" toLane="1" via=":Liberty_SeventhAve_4_0" tl="Liberty_SeventhAve" linkIndex="4" dir="l" state="o"/>
    <connection from="SeventhAve.WB.2" to="Smithfield.NB.6" fromLane="0" toLane="0" via=":SeventhAve_Smithfield_0_0" tl="SeventhAve_Smithfield" linkIndex="0" dir="r" state="O"/>
    <connection from="SeventhAve.WB.2" to="SeventhAve.WB.1" fromLane="0" toLane="0" via=":SeventhAve_Smithfield_1_0" tl="SeventhAve_Smithfield" linkIndex="1" dir="s" state="O"/>
    <connection from="SeventhAve.WB.2" to="SeventhAve.WB.1" fromLane="1" toLane="1" via=":SeventhAve_Smithfield_1_1" tl="SeventhAve_Smithfield" linkIndex="2" dir="s" state="O"/>
    <connection from="SeventhAve.WB.3" to="WmPenn.NB.1" fromLane="0" toLane="0" via=":SeventhAve_WmPenn_4_0" tl="SeventhAve_WmPenn" linkIndex="4" dir="r" state="O"/>
    <connection from="SeventhAve.WB.3" to="SeventhAve.WB.2" fromLane="0" toLane="0" via=":SeventhAve_WmPenn_5_0" tl="SeventhAve_WmPenn" linkIndex="5" dir="s" state="O"/>
    <connection from="SeventhAve.WB.3" to="SeventhAve.WB.2" fromLane="1" toLane="1" via=":SeventhAve_WmPenn_5_1" tl="SeventhAve_WmPenn" linkIndex="6" dir="s" state="O"/>
    <connection from="SeventhAve.WB.3" to="WmPenn.SB.2" fromLane="1" toLane="1" via=":SeventhAve_WmPenn_7_0" tl="SeventhAve_WmPenn" linkIndex="7" dir="l" state="o"/>
    <connection from="SeventhAve.WB.4" to="Grant.NB.5" fromLane="0" toLane="0" via=":SeventhAve_Grant_4_0" tl="SeventhAve_Grant" linkIndex="4" dir="r" state="o"/>
    <connection from="SeventhAve.WB.4" to="SeventhAve.WB.3" fromLane="0" toLane="0" via=":SeventhAve_Grant_5_0" tl="SeventhAve_Grant" linkIndex="5" dir="s" state="o"/>
    <connection from="SeventhAve.WB.4" to="SeventhAve.WB.3" fromLane="1" toLane="1" via=":SeventhAve_Grant_5_1" tl="SeventhAve_Grant" linkIndex="6" dir="s" state="o"/>
    <connection from="SeventhAve.WB.4" to="Grant.SB.4" fromLane="1" toLane="1" via=":SeventhAve_Grant_7_0" tl="SeventhAve_Grant" linkIndex="7" dir="l" state="o"/>
    <connection from="SixthAve.EB.1" to="Wood.SB.2" fromLane="0" toLane="0" via=":SixthAve_Wood_9_0" tl="SixthAve_Wood" linkIndex="9" dir="r" state="o"/>
    <connection from="SixthAve.EB.1" to="SixthAve.EB.2" fromLane="0" toLane="0" via=":SixthAve_Wood_10_0" tl="SixthAve_Wood" linkIndex="10" dir="s" state="o"/>
    <connection from="SixthAve.EB.1" to="Wood.NB.1" fromLane="0" toLane="0" via=":SixthAve_Wood_11_0" tl="SixthAve_Wood" linkIndex="11" dir="l" state="o"/>
    <connection from="SixthAve.EB.2" to="SixthAve.EB.3" fromLane="0" toLane="0" via=":SixthAve_Smithfield_6_0" tl="SixthAve_Smithfield" linkIndex="6" dir="s" state="o"/>
    <connection from="SixthAve.EB.2" to="Smithfield.NB.4" fromLane="0" toLane="1" via=":SixthAve_Smithfield_7_0" tl="SixthAve_Smithfield" linkIndex="7" dir="l" state="o"/>
    <connection from="SixthAve.EB.3" to="WmPenn.SB.3" fromLane="0" toLane="0" via=":SixthAve_WmPenn_6_0" tl="SixthAve_WmPenn" linkIndex="6" dir="r" state="o"/>
    <connection from="SixthAve.EB.3" to="SixthAve.EB.4" fromLane="0" toLane="0" via=":SixthAve_WmPenn_7_0" tl="SixthAve_WmPenn" linkIndex="7" dir="s" state="o"/>
    <connection from="SixthAve.EB.4" to="Grant.SB.3" fromLane="0" toLane="0" via=":SixthAve_Grant_11_0" tl="SixthAve_Grant" linkIndex="11" dir="r" state="o"/>
    <connection from="SixthAve.EB.4" to="SixthAve.EB.5" fromLane="0" toLane="0" via=":SixthAve_Grant_12_0" tl="SixthAve_Grant" linkIndex="12" dir="s" state="o"/>
    <connection from="SixthAve.EB.4" to="SixthAve.EB.5" fromLane="0" toLane="1" via=":SixthAve_Grant_12_1" tl="SixthAve_Grant" linkIndex="13" dir="s" state="o"/>
    <connection from="SixthAve.EB.4" to="Grant.NB.4" fromLane="0" toLane="1" via=":SixthAve_Grant_14_0" tl="SixthAve_Grant" linkIndex="14" dir="l" state="o"/>
    <connection from="SixthAve.WB.1" to="Liberty.EB.5" fromLane="0" toLane="0" via=":Liberty_7th_4_0" tl="Liberty_7th" linkIndex="4" dir="r" state="o"/>
    <connection from="SixthAve.WB.1" to="7th.NB.3" fromLane="0" toLane="0" via=":Liberty_7th_5_0" tl="Liberty_7th" linkIndex="5" dir="s" state="o"/>
    <connection from="SixthAve.WB.1" to="Liberty.WB.4" fromLane="0" toLane="1" via=":Liberty_7th_6_0" tl="Liberty_7th" linkIndex="6" dir="l" state="o"/>
    <connection from="SixthAve.WB.2" to="Wood.NB.1" fromLane="0" toLane="0" via=":SixthAve_Wood_3_0" tl="SixthAve_Wood" linkIndex="3" dir="r" state="o"/>
    <connection from="SixthAve.WB.2" to="SixthAve.WB.1" fromLane="0" toLane="0" via=":SixthAve_Wood_4_0" tl="SixthAve_Wood" linkIndex="4" dir="s" state="o"/>
    <connection from="SixthAve.WB.2" to="Wood.SB.2" fromLane="0" toLane="0" via=":SixthAve_Wood_5_0" tl="SixthAve_Wood" linkIndex="5" dir="l" state="o"/>
    <connection from="SixthAve.WB.3" to="Smithfield.NB.4" fromLane="0" toLane="0" via=":SixthAve_Smithfield_0_0" tl="SixthAve_Smithfield" linkIndex="0" dir="r" state="o"/>
    <connection from="SixthAve.WB.3" to="SixthAve.WB.2" fromLane="0" toLane="0" via=":SixthAve_Smithfield_1_0" tl="SixthAve_Smithfield" linkIndex="1" dir="s" state="o"/>
    <connection from="SixthAve.WB.4" to="SixthAve.WB.3" fromLane="0" toLane="0" via=":SixthAve_WmPenn_4_0" tl="SixthAve_WmPenn" linkIndex="4" dir="s" state="o"/>
    <connection from="SixthAve.WB.4" to="WmPenn.SB.3" fromLane="0" toLane="1" via=":SixthAve_WmPenn_5_0" tl="SixthAve_WmPenn" linkIndex="5" dir="l" state="o"/>
    <connection from="SixthAve.WB.5" to="Grant.NB.4" fromLane="0" toLane="0" via=":SixthAve_Grant_4_0" tl="SixthAve_Grant" linkIndex="4" dir="r" state="o"/>
    <connection from="SixthAve.WB.5" to="SixthAve.WB.4" fromLane="0" toLane="0" via=":SixthAve_Grant_5_0" tl="SixthAve_Grant" linkIndex="5" dir="s" state="o"/>
    <connection from="SixthAve.WB.5" to="Grant.SB.3" fromLane="1" toLane="1" via=":SixthAve_Grant_6_0" tl="SixthAve_Grant" linkIndex="6" dir="l" state="o"/>
    <connection from="Smithfield.NB.1" to="Smithfield.NB.2" fromLane="0" toLane="0" via=":Fifth_Smithfield_2_0" tl="Fifth_Smithfield" linkIndex="2" dir="s" state="o"/>
    <connection from="Smithfield.NB.1" to="Smithfield.NB.2" fromLane="1" toLane="1" via=":Fifth_Smithfield_2_1" tl="Fifth_Smithfield" linkIndex="3" dir="s" state="o"/>
    <connection from="Smithfield.NB.1" to="Fifth.WB.4" fromLane="1" toLane="0" via=":Fifth_Smithfield_4_0" tl="Fifth_Smithfield" linkIndex="4" dir="l" state="o"/>
    <connection from="Smithfield.NB.2" to="Oliver.EB.3" fromLane="0" toLane="0" via=":Oliver_Smithfield_0_0" tl="Oliver_Smithfield" linkIndex="0" dir="r" state="O"/>
    <connection from="Smithfield.NB.2" to="Smithfield.NB.3" fromLane="0" toLane="0" via=":Oliver_Smithfield_1_0" tl="Oliver_Smithfield" linkIndex="1" dir="s" state="O"/>
    <connection from="Smithfield.NB.2" to="Smithfield.NB.3" fromLane="1" toLane="1" via=":Oliver_Smithfield_1_1" tl="Oliver_Smithfield" linkIndex="2" dir="s" state="O"/>
    <connection from="Smithfield.NB.3" to="SixthAve.EB.3" fromLane="0" toLane="0" via=":SixthAve_Smithfield_2_0" tl="SixthAve_Smithfield" linkIndex="2" dir="r" state="O"/>
    <connection from="Smithfield.NB.3" to="Smithfield.NB.4" fromLane="0" toLane="0" via=":SixthAve_Smithfield_3_0" tl="SixthAve_Smithfield" linkIndex="3" dir="s" state="O"/>
    <connection from="Smithfield.NB.3" to="Smithfield.NB.4" fromLane="1" toLane="1" via=":SixthAve_Smithfield_3_1" tl="SixthAve_Smithfield" linkIndex="4" dir="s" state="O"/>
    <connection from="Smithfield.NB.3" to="SixthAve.WB.2" fromLane="1" toLane="0" via=":SixthAve_Smithfield_5_0" tl="SixthAve_Smithfield" linkIndex="5" dir="l" state="O"/>
    <connection from="Smithfield.NB.4" to="Smithfield.NB.5" fromLane="0" toLane="0" via=":SmithfieldLiberty_gate_0_0" dir="s" state="M"/>
    <connection from="Smithfield.NB.4" to="Smithfield.NB.5" fromLane="1" toLane="1" via=":SmithfieldLiberty_gate_0_1" dir="s" state="M"/>
    <connection from="Smithfield.NB.4" to="Garage.SmithfieldLiberty.WB.1" fromLane="1" toLane="0" via=":SmithfieldLiberty_gate_2_0" dir="l" state="M"/>
    <connection from="Smithfield.NB.5" to="SeventhAve.EB.2" fromLane="0" toLane="0" via=":SeventhAve_Smithfield_3_0" tl="SeventhAve_Smithfield" linkIndex="3" dir="r" state="o"/>
    <connection from="Smithfield.NB.5" to="Smithfield.NB.6" fromLane="0" toLane="0" via=":SeventhAve_Smithfield_4_0" tl="SeventhAve_Smithfield" linkIndex="4" dir="s" state="o"/>
    <connection from="Smithfield.NB.5" to="Smithfield.NB.6" fromLane="1" toLane="1" via=":SeventhAve_Smithfield_4_1" tl="SeventhAve_Smithfield" linkIndex="5" dir="s" state="o"/>
    <connection from="Smithfield.NB.5" to="SeventhAve.WB.1" fromLane="1" toLane="1" via=":SeventhAve_Smithfield_6_0" tl="SeventhAve_Smithfield" linkIndex="6" dir="l" state="o"/>
    <connection from="Smithfield.NB.6" to="Liberty.EB.9" fromLane="0" toLane="0" via=":Liberty_Smithfield_2_0" tl="Liberty_Smithfield" linkIndex="2" dir="r" state="o"/>
    <connection from="Smithfield.NB.6" to="Liberty.EB.9" fromLane="1" toLane="1" via=":Liberty_Smithfield_2_1" tl="Liberty_Smithfield" linkIndex="3" dir="r" state="o"/>
    <connection from="Smithfield.NB.6" to="Liberty.WB.8" fromLane="1" toLane="1" via=":Liberty_Smithfield_4_0" tl="Liberty_Smithfield" linkIndex="4" dir="l" state="o"/>
    <connection from="Stanwix.NB.1" to="Duquesne.EB.2" fromLane="0" toLane="0" via=":Duquesne_Stanwix_3_0" tl="Duquesne_Stanwix" linkIndex="3" dir="r" state="o"/>
    <connection from="Stanwix.NB.1" to="Duquesne.EB.2" fromLane="1" toLane="1" via=":Duquesne_Stanwix_3_1" tl="Duquesne_Stanwix" linkIndex="4" dir="r" state="o"/>
    <connection from="Stanwix.NB.1" to="Duquesne.WB.1" fromLane="1" toLane="1" via=":Duquesne_Stanwix_5_0" tl="Duquesne_Stanwix" linkIndex="5" dir="l" state="o"/>
    <connection from="Stanwix.NB.2" to="Stanwix.NB.1" fromLane="0" toLane="0" via=":Penn_Stanwix_4_0" tl="Penn_Stanwix" linkIndex="4" dir="s" state="O"/>
    <connection from="Stanwix.NB.2" to="Stanwix.NB.1" fromLane="1" toLane="1" via=":Penn_Stanwix_4_1" tl="Penn_Stanwix" linkIndex="5" dir="s" state="O"/>
    <connection from="Stanwix.NB.2" to="Penn.WB.7" fromLane="1" toLane="1" via=":Penn_Stanwix_6_0" tl="Penn_Stanwix" linkIndex="6" dir="l" state="o"/>
    <connection from="Stanwix.NB.3" to="Liberty.EB.2" fromLane="0" toLane="0" via=":Liberty_Stanwix_4_0" tl="Liberty_Stanwix" linkIndex="4" dir="r" state="o"/>
    <connection from="Stanwix.NB.3" to="Stanwix.NB.2" fromLane="0" toLane="0" via=":Liberty_Stanwix_5_0" tl="Liberty_Stanwix" linkIndex="5" dir="s" state="o"/>
    <connection from="Stanwix.NB.3" to="Stanwix.NB.2" fromLane="1" toLane="1" via=":Liberty_Stanwix_5_1" tl="Liberty_Stanwix" linkIndex="6" dir="s" state="o"/>
    <connection from="Stanwix.NB.3" to="Liberty.WB.1" fromLane="1" toLane="1" via=":Liberty_Stanwix_7_0" tl="Liberty_Stanwix" linkIndex="7" dir="l" state="o"/>
    <connection from="Stanwix.SB.1" to="Penn.WB.7" fromLane="0" toLane="0" via=":Penn_Stanwix_7_0" tl="Penn_Stanwix" linkIndex="7" dir="r" state="O"/>
    <connection from="Stanwix.SB.1" to="Stanwix.SB.2" fromLane="0" toLane="0" via=":Penn_Stanwix_8_0" tl="Penn_Stanwix" linkIndex="8" dir="s" state="O"/>
    <connection from="Stanwix.SB.1" to="Stanwix.SB.2" fromLane="1" toLane="1" via=":Penn_Stanwix_8_1" tl="Penn_Stanwix" linkIndex="9" dir="s" state="O"/>
    <connection from="Stanwix.SB.2" to="Liberty.WB.1" fromLane="0" toLane="0" via=":Liberty_Stanwix_12_0" tl="Liberty_Stanwix" linkIndex="12" dir="r" state="o"/>
    <connection from="Stanwix.SB.2" to="Stanwix.SB.3" fromLane="0" toLane="0" via=":Liberty_Stanwix_13_0" tl="Liberty_Stanwix" linkIndex="13" dir="s" state="o"/>
    <connection from="Stanwix.SB.2" to="Stanwix.SB.3" fromLane="1" toLane="1" via=":Liberty_Stanwix_13_1" tl="Liberty_Stanwix" linkIndex="14" dir="s" state="o"/>
    <connection from="Stanwix.SB.2" to="Liberty.EB.2" fromLane="1" toLane="1" via=":Liberty_Stanwix_15_0" tl="Liberty_Stanwix" linkIndex="15" dir="l" state="o"/>
    <connection from="WmPenn.SB.1" to="SeventhAve.WB.2" fromLane="0" toLane="0" via=":SeventhAve_WmPenn_0_0" tl="SeventhAve_WmPenn" linkIndex="0" dir="r" state="o"/>
    <connection from="WmPenn.SB.1" to="WmPenn.SB.2" fromLane="0" toLane="0" via=":SeventhAve_WmPenn_1_0" tl="SeventhAve_WmPenn" linkIndex="1" dir="s" state="o"/>
    <connection from="WmPenn.SB.1" to="WmPenn.SB.2" fromLane="0" toLane="1" via=":SeventhAve_WmPenn_1_1" tl="SeventhAve_WmPenn" linkIndex="2" dir="s" state="o"/>
    <connection from="WmPenn.SB.1" to="SeventhAve.EB.3" fromLane="0" toLane="1" via=":SeventhAve_WmPenn_3_0" tl="SeventhAve_WmPenn" linkIndex="3" dir="l" state="o"/>
    <connection from="WmPenn.SB.2" to="SixthAve.WB.3" fromLane="0" toLane="0" via=":SixthAve_WmPenn_0_0" tl="SixthAve_WmPenn" linkIndex="0" dir="r" state="O"/>
    <connection from="WmPenn.SB.2" to="WmPenn.SB.3" fromLane="0" toLane="0" via=":SixthAve_WmPenn_1_0" tl="SixthAve_WmPenn" linkIndex="1" dir="s" state="O"/>
    <connection from="WmPenn.SB.2" to="WmPenn.SB.3" fromLane="1" toLane="1" via=":SixthAve_WmPenn_1_1" tl="SixthAve_WmPenn" linkIndex="2" dir="s" state="O"/>
    <connection from="WmPenn.SB.2" to="SixthAve.EB.4" fromLane="1" toLane="0" via=":SixthAve_WmPenn_3_0" tl="SixthAve_WmPenn" linkIndex="3" dir="l" state="O"/>
    <connection from="WmPenn.SB.3" to="Garage.MellonSquare.WB.1" fromLane="0" toLane="0" via=":MellonSquare_gate_0_0" dir="r" state="M"/>
    <connection from="WmPenn.SB.3" to="WmPenn.SB.4" fromLane="0" toLane="0" via=":MellonSquare_gate_1_0" dir="s" state="M"/>
    <connection from="WmPenn.SB.3" to="WmPenn.SB.4" fromLane="1" toLane="1" via=":MellonSquare_gate_1_1" dir="s" state="M"/>
    <connection from="WmPenn.SB.4" to="WmPenn.SB.5" fromLane="0" toLane="0" via=":Oliver_WmPenn_0_0" tl="Oliver_WmPenn" linkIndex="0" dir="s" state="O"/>
    <connection from="WmPenn.SB.4" to="WmPenn.SB.5" fromLane="1" toLane="1" via=":Oliver_WmPenn_0_1" tl="Oliver_WmPenn" linkIndex="1" dir="s" state="O"/>
    <connection from="WmPenn.SB.4" to="Oliver.EB.4" fromLane="1" toLane="0" via=":Oliver_WmPenn_2_0" tl="Oliver_WmPenn" linkIndex="2" dir="l" state="O"/>
    <connection from="WmPenn.SB.5" to="Fifth.WB.3" fromLane="0" toLane="0" via=":Fifth_WmPenn_0_0" tl="Fifth_WmPenn" linkIndex="0" dir="r" state="O"/>
    <connection from="WmPenn.SB.5" to="Cherry.SB.1" fromLane="0" toLane="0" via=":Fifth_WmPenn_1_0" tl="Fifth_WmPenn" linkIndex="1" dir="s" state="O"/>
    <connection from="WmPenn.SB.5" to="Cherry.SB.1" fromLane="1" toLane="1" via=":Fifth_WmPenn_1_1" tl="Fifth_WmPenn" linkIndex="2" dir="s" state="O"/>
    <connection from="Wood.NB.1" to="Liberty.EB.6" fromLane="0" toLane="0" via=":Liberty_Wood_3_0" tl="Liberty_Wood" linkIndex="3" dir="s" state="o"/>
    <connection from="Wood.NB.1" to="Liberty.WB.5" fromLane="0" toLane="1" via=":Liberty_Wood_4_0" tl="Liberty_Wood" linkIndex="4" dir="l" state="o"/>
    <connection from="Wood.NB.2" to="SixthAve.EB.2" fromLane="0" toLane="0" via=":SixthAve_Wood_6_0" tl="SixthAve_Wood" linkIndex="6" dir="r" state="O"/>
    <connection from="Wood.NB.2" to="Wood.NB.1" fromLane="0" toLane="0" via=":SixthAve_Wood_7_0" tl="SixthAve_Wood" linkIndex="7" dir="s" state="O"/>
    <connection from="Wood.NB.2" to="SixthAve.WB.1" fromLane="0" toLane="0" via=":SixthAve_Wood_8_0" tl="SixthAve_Wood" linkIndex="8" dir="l" state="o"/>
    <connection from="Wood.NB.3" to="Oliver.EB.1" fromLane="0" toLane="0" via=":Oliver_Wood_2_0" dir="r" state="M"/>
    <connection from="Wood.NB.3" to="Wood.NB.2" fromLane="0" toLane="0" via=":Oliver_Wood_3_0" dir="s" state="M"/>
    <connection from="Wood.NB.4" to="Wood.NB.3" fromLane="0" toLane="0" via=":Fifth_Wood_5_0" tl="Fifth_Wood" linkIndex="5" dir="s" state="O"/>
    <connection from="Wood.NB.4" to="Fifth.WB.5" fromLane="0" toLane="0" via=":Fifth_Wood_6_0" tl="Fifth_Wood" linkIndex="6" dir="l" state="o"/>
    <connection from="Wood.SB.1" to="SixthAve.WB.1" fromLane="0" toLane="0" via=":SixthAve_Wood_0_0" tl="SixthAve_Wood" linkIndex="0" dir="r" state="O"/>
    <connection from="Wood.SB.1" to="Wood.SB.2" fromLane="0" toLane="0" via=":SixthAve_Wood_1_0" tl="SixthAve_Wood" linkIndex="1" dir="s" state="O"/>
    <connection from="Wood.SB.1" to="SixthAve.EB.2" fromLane="0" toLane="0" via=":SixthAve_Wood_2_0" tl="SixthAve_Wood" linkIndex="2" dir="l" state="o"/>
    <connection from="Wood.SB.2" to="Wood.SB.3" fromLane="0" toLane="0" via=":Oliver_Wood_0_0" dir="s" state="M"/>
    <connection from="Wood.SB.2" to="Oliver.EB.1" fromLane="0" toLane="0" via=":Oliver_Wood_1_0" dir="l" state="m"/>
    <connection from="Wood.SB.3" to="Fifth.WB.5" fromLane="0" toLane="0" via=":Fifth_Wood_0_0" tl="Fifth_Wood" linkIndex="0" dir="r" state="O"/>
    <connection from="Wood.SB.3" to="Wood.SB.4" fromLane="0" toLane="0" via=":Fifth_Wood_1_0" tl="Fifth_Wood" linkIndex="1" dir="s" state="O"/>

    <connection from=":Duquesne_6th_0" to="6th.NB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_6th_1" to="Duquesne.WB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_6th_1" to="Duquesne.WB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_6th_3" to="6th.SB.2" fromLane="0" toLane="0" via=":Duquesne_6th_15_0" dir="l" state="m"/>
    <connection from=":Duquesne_6th_15" to="6th.SB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Duquesne_6th_4" to="Duquesne.EB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_6th_5" to="6th.NB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_6th_5" to="6th.NB.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_6th_7" to="Duquesne.WB.2" fromLane="0" toLane="1" via=":Duquesne_6th_16_0" dir="l" state="m"/>
    <connection from=":Duquesne_6th_16" to="Duquesne.WB.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_6th_8" to="6th.SB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_6th_9" to="Duquesne.EB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_6th_9" to="Duquesne.EB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_6th_11" to="6th.NB.1" fromLane="0" toLane="1" via=":Duquesne_6th_17_0" dir="l" state="m"/>
    <connection from=":Duquesne_6th_17" to="6th.NB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_6th_12" to="Duquesne.WB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_6th_13" to="6th.SB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_6th_14" to="Duquesne.EB.3" fromLane="0" toLane="1" via=":Duquesne_6th_18_0" dir="l" state="m"/>
    <connection from=":Duquesne_6th_18" to="Duquesne.EB.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_7th_0" to="7th.NB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_7th_1" to="Duquesne.WB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_7th_1" to="Duquesne.WB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_7th_3" to="7th.SB.2" fromLane="0" toLane="0" via=":Duquesne_7th_15_0" dir="l" state="m"/>
    <connection from=":Duquesne_7th_15" to="7th.SB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Duquesne_7th_4" to="Duquesne.EB.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_7th_5" to="7th.NB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_7th_5" to="7th.NB.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_7th_7" to="Duquesne.WB.3" fromLane="0" toLane="1" via=":Duquesne_7th_16_0" dir="l" state="m"/>
    <connection from=":Duquesne_7th_16" to="Duquesne.WB.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_7th_8" to="7th.SB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_7th_9" to="Duquesne.EB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_7th_9" to="Duquesne.EB.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_7th_11" to="7th.NB.1" fromLane="0" toLane="1" via=":Duquesne_7th_17_0" dir="l" state="m"/>
    <connection from=":Duquesne_7th_17" to="7th.NB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_7th_12" to="Duquesne.WB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_7th_13" to="7th.SB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_7th_14" to="Duquesne.EB.4" fromLane="0" toLane="1" via=":Duquesne_7th_18_0" dir="l" state="m"/>
    <connection from=":Duquesne_7th_18" to="Duquesne.EB.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_9th_0" to="9th.NB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_9th_1" to="Duquesne.WB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_9th_1" to="Duquesne.WB.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_9th_3" to="9th.SB.2" fromLane="0" toLane="1" via=":Duquesne_9th_16_0" dir="l" state="m"/>
    <connection from=":Duquesne_9th_16" to="9th.SB.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_9th_4" to="Duquesne.EB.5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_9th_5" to="9th.NB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_9th_5" to="9th.NB.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_9th_7" to="Duquesne.WB.4" fromLane="0" toLane="1" via=":Duquesne_9th_17_0" dir="l" state="m"/>
    <connection from=":Duquesne_9th_17" to="Duquesne.WB.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_9th_8" to="9th.SB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_9th_9" to="Duquesne.EB.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_9th_9" to="Duquesne.EB.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_9th_11" to="9th.NB.1" fromLane="0" toLane="1" via=":Duquesne_9th_18_0" dir="l" state="m"/>
    <connection from=":Duquesne_9th_18" to="9th.NB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_9th_12" to="Duquesne.WB.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_9th_13" to="9th.SB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_9th_13" to="9th.SB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_9th_15" to="Duquesne.EB.5" fromLane="0" toLane="1" via=":Duquesne_9th_19_0" dir="l" state="m"/>
    <connection from=":Duquesne_9th_19" to="Duquesne.EB.5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_Stanwix_0" to="Duquesne.WB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_Stanwix_0" to="Duquesne.WB.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_Stanwix_2" to="Stanwix.SB.1" fromLane="0" toLane="1" via=":Duquesne_Stanwix_9_0" dir="l" state="m"/>
    <connection from=":Duquesne_Stanwix_9" to="Stanwix.SB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_Stanwix_3" to="Duquesne.EB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_Stanwix_3" to="Duquesne.EB.2" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":Duquesne_Stanwix_5" to="Duquesne.WB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_Stanwix_6" to="Stanwix.SB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_Stanwix_7" to="Duquesne.EB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_Stanwix_7" to="Duquesne.EB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Fifth_Grant_0" to="Fifth.WB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Fifth_Grant_1" to="Grant.SB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Fifth_Grant_1" to="Grant.SB.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Fifth_Grant_3" to="Grant.NB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Fifth_Grant_4" to="Fifth.WB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Fifth_Grant_4" to="Fifth.WB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Fifth_Grant_6" to="Grant.SB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Fifth_Grant_7" to="Grant.NB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Fifth_Grant_7" to="Grant.NB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Fifth_Grant_9" to="Fifth.WB.2" fromLane="0" toLane="1" via=":Fifth_Grant_10_0" dir="l" state="m"/>
    <connection from=":Fifth_Grant_10" to="Fifth.WB.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Fifth_Market_0" to="Fifth.WB.6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Fifth_Market_1" to="Market.SB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Fifth_Market_2" to="Fifth.WB.6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Fifth_Market_3" to="Market.SB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Fifth_Smithfield_0" to="Smithfield.NB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Fifth_Smithfield_1" to="Fifth.WB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Fifth_Smithfield_2" to="Smithfield.NB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Fifth_Smithfield_2" to="Smithfield.NB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Fifth_Smithfield_4" to="Fifth.WB.4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Fifth_WmPenn_0" to="Fifth.WB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Fifth_WmPenn_1" to="Cherry.SB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Fifth_WmPenn_1" to="Cherry.SB.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Fifth_WmPenn_3" to="Fifth.WB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Fifth_WmPenn_3" to="Fifth.WB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Fifth_WmPenn_5" to="Cherry.SB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Fifth_Wood_0" to="Fifth.WB.5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Fifth_Wood_1" to="Wood.SB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Fifth_Wood_2" to="Wood.NB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Fifth_Wood_3" to="Fifth.WB.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Fifth_Wood_4" to="Wood.SB.4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Fifth_Wood_5" to="Wood.NB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Fifth_Wood_6" to="Fifth.WB.5" fromLane="0" toLane="0" via=":Fifth_Wood_7_0" dir="l" state="m"/>
    <connection from=":Fifth_Wood_7" to="Fifth.WB.5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Liberty_6th_0" to="6th.NB.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_6th_1" to="Liberty.WB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_6th_1" to="Liberty.WB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_6th_3" to="Market.SB.1" fromLane="0" toLane="0" via=":Liberty_6th_11_0" dir="l" state="m"/>
    <connection from=":Liberty_6th_11" to="Market.SB.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Liberty_6th_4" to="Market.SB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_6th_5" to="Liberty.EB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_6th_5" to="Liberty.EB.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_6th_7" to="6th.NB.4" fromLane="0" toLane="0" via=":Liberty_6th_12_0" dir="l" state="m"/>
    <connection from=":Liberty_6th_12" to="6th.NB.4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Liberty_6th_8" to="Liberty.WB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_6th_9" to="Market.SB.1" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":Liberty_6th_10" to="Liberty.EB.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_7th_0" to="7th.NB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_7th_1" to="Liberty.WB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_7th_1" to="Liberty.WB.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_7th_3" to="SixthAve.EB.1" fromLane="0" toLane="0" via=":Liberty_7th_14_0" dir="l" state="m"/>
    <connection from=":Liberty_7th_14" to="SixthAve.EB.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Liberty_7th_4" to="Liberty.EB.5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_7th_5" to="7th.NB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_7th_6" to="Liberty.WB.4" fromLane="0" toLane="1" via=":Liberty_7th_15_0" dir="l" state="m"/>
    <connection from=":Liberty_7th_15" to="Liberty.WB.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_7th_7" to="SixthAve.EB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_7th_8" to="Liberty.EB.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_7th_8" to="Liberty.EB.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_7th_10" to="7th.NB.3" fromLane="0" toLane="0" via=":Liberty_7th_16_0" dir="l" state="m"/>
    <connection from=":Liberty_7th_16" to="7th.NB.3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Liberty_7th_11" to="Liberty.WB.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_7th_12" to="SixthAve.EB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_7th_13" to="Liberty.EB.5" fromLane="0" toLane="1" via=":Liberty_7th_17_0" dir="l" state="m"/>
    <connection from=":Liberty_7th_17" to="Liberty.EB.5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_9th_0" to="9th.NB.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_9th_1" to="Liberty.WB.6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_9th_1" to="Liberty.WB.6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_9th_3" to="Liberty.EB.7" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_9th_3" to="Liberty.EB.7" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_9th_5" to="9th.NB.4" fromLane="0" toLane="1" via=":Liberty_9th_8_0" dir="l" state="m"/>
    <connection from=":Liberty_9th_8" to="9th.NB.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_9th_6" to="Liberty.WB.6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_9th_7" to="Liberty.EB.7" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_Fifth_0" to="FifthExt.NB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_Fifth_1" to="Liberty.WB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_Fifth_1" to="Liberty.WB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_Fifth_3" to="Liberty.EB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_Fifth_4" to="FifthExt.NB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_Fifth_5" to="Liberty.WB.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_Fifth_6" to="Liberty.EB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_Fifth_6" to="Liberty.EB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_Fifth_8" to="FifthExt.NB.1" fromLane="0" toLane="0" via=":Liberty_Fifth_11_0" dir="l" state="m"/>
    <connection from=":Liberty_Fifth_11" to="FifthExt.NB.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Liberty_Fifth_9" to="Liberty.WB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_Fifth_10" to="Liberty.EB.3" fromLane="0" toLane="1" via=":Liberty_Fifth_12_0" dir="l" state="m"/>
    <connection from=":Liberty_Fifth_12" to="Liberty.EB.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_SeventhAve_0" to="Liberty.WB.7" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_SeventhAve_0" to="Liberty.WB.7" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_SeventhAve_2" to="SeventhAve.EB.1" fromLane="0" toLane="1" via=":Liberty_SeventhAve_8_0" dir="l" state="m"/>
    <connection from=":Liberty_SeventhAve_8" to="SeventhAve.EB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_SeventhAve_3" to="Liberty.EB.8" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_SeventhAve_4" to="Liberty.WB.7" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_SeventhAve_5" to="SeventhAve.EB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_SeventhAve_6" to="Liberty.EB.8" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_SeventhAve_6" to="Liberty.EB.8" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_Smithfield_0" to="Liberty.WB.8" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_Smithfield_0" to="Liberty.WB.8" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_Smithfield_2" to="Liberty.EB.9" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_Smithfield_2" to="Liberty.EB.9" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":Liberty_Smithfield_4" to="Liberty.WB.8" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_Smithfield_5" to="Liberty.EB.9" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_Smithfield_5" to="Liberty.EB.9" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_Stanwix_0" to="Stanwix.NB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_Stanwix_1" to="Liberty.WB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_Stanwix_1" to="Liberty.WB.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_Stanwix_3" to="Stanwix.SB.3" fromLane="0" toLane="1" via=":Liberty_Stanwix_16_0" dir="l" state="m"/>
    <connection from=":Liberty_Stanwix_16" to="Stanwix.SB.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_Stanwix_4" to="Liberty.EB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_Stanwix_5" to="Stanwix.NB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_Stanwix_5" to="Stanwix.NB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_Stanwix_7" to="Liberty.WB.1" fromLane="0" toLane="1" via=":Liberty_Stanwix_17_0" dir="l" state="m"/>
    <connection from=":Liberty_Stanwix_17" to="Liberty.WB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_Stanwix_8" to="Stanwix.SB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_Stanwix_9" to="Liberty.EB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_Stanwix_9" to="Liberty.EB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_Stanwix_11" to="Stanwix.NB.2" fromLane="0" toLane="1" via=":Liberty_Stanwix_18_0" dir="l" state="m"/>
    <connection from=":Liberty_Stanwix_18" to="Stanwix.NB.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_Stanwix_12" to="Liberty.WB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_Stanwix_13" to="Stanwix.SB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_Stanwix_13" to="Stanwix.SB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_Stanwix_15" to="Liberty.EB.2" fromLane="0" toLane="1" via=":Liberty_Stanwix_19_0" dir="l" state="m"/>
    <connection from=":Liberty_Stanwix_19" to="Liberty.EB.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_Wood_0" to="Liberty.WB.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_Wood_0" to="Liberty.WB.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Liberty_Wood_2" to="Wood.SB.1" fromLane="0" toLane="0" via=":Liberty_Wood_8_0" dir="L" state="m"/>
    <connection from=":Liberty_Wood_8" to="Wood.SB.1" fromLane="0" toLane="0" dir="L" state="M"/>
    <connection from=":Liberty_Wood_3" to="Liberty.EB.6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_Wood_4" to="Liberty.WB.5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Liberty_Wood_5" to="Wood.SB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Liberty_Wood_6" to="Liberty.EB.6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Liberty_Wood_6" to="Liberty.EB.6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":MellonSquare_gate_0" to="Garage.MellonSquare.WB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":MellonSquare_gate_1" to="WmPenn.SB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":MellonSquare_gate_1" to="WmPenn.SB.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":MellonSquare_gate_3" to="WmPenn.SB.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":NinthPenn_gate_0" to="9th.NB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":NinthPenn_gate_0" to="9th.NB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":NinthPenn_gate_2" to="Garage.NinthPenn.WB.1" fromLane="0" toLane="0" via=":NinthPenn_gate_8_0" dir="l" state="m"/>
    <connection from=":NinthPenn_gate_8" to="Garage.NinthPenn.WB.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":NinthPenn_gate_3" to="9th.SB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":NinthPenn_gate_4" to="9th.NB.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":NinthPenn_gate_5" to="Garage.NinthPenn.WB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":NinthPenn_gate_6" to="9th.SB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":NinthPenn_gate_6" to="9th.SB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Oliver_Grant_0" to="Grant.SB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Oliver_Grant_0" to="Grant.SB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Oliver_Grant_2" to="Grant.NB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Oliver_Grant_2" to="Grant.NB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Oliver_Grant_4" to="Grant.SB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Oliver_Grant_5" to="Grant.NB.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Oliver_Smithfield_0" to="Oliver.EB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Oliver_Smithfield_1" to="Smithfield.NB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Oliver_Smithfield_1" to="Smithfield.NB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Oliver_Smithfield_3" to="Oliver.EB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Oliver_Smithfield_4" to="Smithfield.NB.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Oliver_WmPenn_0" to="WmPenn.SB.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Oliver_WmPenn_0" to="WmPenn.SB.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Oliver_WmPenn_2" to="Oliver.EB.4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Oliver_WmPenn_3" to="WmPenn.SB.5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Oliver_WmPenn_4" to="Oliver.EB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Oliver_Wood_0" to="Wood.SB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Oliver_Wood_1" to="Oliver.EB.1" fromLane="0" toLane="0" via=":Oliver_Wood_4_0" dir="l" state="m"/>
    <connection from=":Oliver_Wood_4" to="Oliver.EB.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Oliver_Wood_2" to="Oliver.EB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Oliver_Wood_3" to="Wood.NB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Oliver_gate_0" to="Oliver.EB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Oliver_gate_1" to="Garage.Oliver.SB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Oliver_gate_2" to="Oliver.EB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_6th_0" to="6th.NB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_6th_1" to="Penn.WB.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_6th_2" to="6th.SB.4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_6th_3" to="6th.NB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_6th_4" to="Penn.WB.5" fromLane="0" toLane="0" via=":Penn_6th_7_0" dir="l" state="m"/>
    <connection from=":Penn_6th_7" to="Penn.WB.5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_6th_5" to="Penn.WB.5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_6th_6" to="6th.SB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_7th_0" to="7th.NB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_7th_1" to="Penn.WB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_7th_2" to="7th.SB.3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_7th_3" to="7th.NB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_7th_4" to="Penn.WB.3" fromLane="0" toLane="0" via=":Penn_7th_7_0" dir="l" state="m"/>
    <connection from=":Penn_7th_7" to="Penn.WB.3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_7th_5" to="Penn.WB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_7th_6" to="7th.SB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_9th_0" to="9th.NB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_9th_1" to="Penn.WB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_9th_2" to="9th.SB.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Penn_9th_3" to="9th.NB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_9th_3" to="9th.NB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Penn_9th_5" to="Penn.WB.2" fromLane="0" toLane="0" via=":Penn_9th_9_0" dir="l" state="m"/>
    <connection from=":Penn_9th_9" to="Penn.WB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_9th_6" to="Penn.WB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_9th_7" to="9th.SB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_9th_7" to="9th.SB.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Penn_Fifth_0" to="Penn.WB.6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_Fifth_0" to="Penn.WB.6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Penn_Fifth_2" to="FifthExt.SB.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_Fifth_3" to="Penn.WB.6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Penn_Stanwix_0" to="Stanwix.NB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_Stanwix_1" to="Penn.WB.7" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_Stanwix_1" to="Penn.WB.7" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Penn_Stanwix_3" to="Stanwix.SB.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Penn_Stanwix_4" to="Stanwix.NB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_Stanwix_4" to="Stanwix.NB.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Penn_Stanwix_6" to="Penn.WB.7" fromLane="0" toLane="1" via=":Penn_Stanwix_10_0" dir="l" state="m"/>
    <connection from=":Penn_Stanwix_10" to="Penn.WB.7" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Penn_Stanwix_7" to="Penn.WB.7" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_Stanwix_8" to="Stanwix.SB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_Stanwix_8" to="Stanwix.SB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SeventhAve_Grant_0" to="SeventhAve.WB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SeventhAve_Grant_1" to="Grant.SB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SeventhAve_Grant_1" to="Grant.SB.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SeventhAve_Grant_3" to="SeventhAve.EB.4" fromLane="0" toLane="1" via=":SeventhAve_Grant_16_0" dir="l" state="m"/>
    <connection from=":SeventhAve_Grant_16" to="SeventhAve.EB.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":SeventhAve_Grant_4" to="Grant.NB.5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SeventhAve_Grant_5" to="SeventhAve.WB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SeventhAve_Grant_5" to="SeventhAve.WB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SeventhAve_Grant_7" to="Grant.SB.4" fromLane="0" toLane="1" via=":SeventhAve_Grant_17_0" dir="l" state="m"/>
    <connection from=":SeventhAve_Grant_17" to="Grant.SB.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":SeventhAve_Grant_8" to="SeventhAve.EB.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SeventhAve_Grant_9" to="Grant.NB.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SeventhAve_Grant_9" to="Grant.NB.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SeventhAve_Grant_11" to="SeventhAve.WB.3" fromLane="0" toLane="1" via=":SeventhAve_Grant_18_0" dir="l" state="m"/>
    <connection from=":SeventhAve_Grant_18" to="SeventhAve.WB.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":SeventhAve_Grant_12" to="Grant.SB.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SeventhAve_Grant_13" to="SeventhAve.EB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SeventhAve_Grant_13" to="SeventhAve.EB.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SeventhAve_Grant_15" to="Grant.NB.5" fromLane="0" toLane="1" via=":SeventhAve_Grant_19_0" dir="l" state="m"/>
    <connection from=":SeventhAve_Grant_19" to="Grant.NB.5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":SeventhAve_Smithfield_0" to="Smithfield.NB.6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SeventhAve_Smithfield_1" to="SeventhAve.WB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SeventhAve_Smithfield_1" to="SeventhAve.WB.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SeventhAve_Smithfield_3" to="SeventhAve.EB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SeventhAve_Smithfield_4" to="Smithfield.NB.6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SeventhAve_Smithfield_4" to="Smithfield.NB.6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SeventhAve_Smithfield_6" to="SeventhAve.WB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":SeventhAve_Smithfield_7" to="SeventhAve.EB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SeventhAve_Smithfield_7" to="SeventhAve.EB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SeventhAve_Smithfield_9" to="Smithfield.NB.6" fromLane="0" toLane="1" via=":SeventhAve_Smithfield_10_0" dir="l" state="m"/>
    <connection from=":SeventhAve_Smithfield_10" to="Smithfield.NB.6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":SeventhAve_WmPenn_0" to="SeventhAve.WB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SeventhAve_WmPenn_1" to="WmPenn.SB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SeventhAve_WmPenn_1" to="WmPenn.SB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SeventhAve_WmPenn_3" to="SeventhAve.EB.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":SeventhAve_WmPenn_4" to="WmPenn.NB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SeventhAve_WmPenn_5" to="SeventhAve.WB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SeventhAve_WmPenn_5" to="SeventhAve.WB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SeventhAve_WmPenn_7" to="WmPenn.SB.2" fromLane="0" toLane="1" via=":SeventhAve_WmPenn_12_0" dir="l" state="m"/>
    <connection from=":SeventhAve_WmPenn_12" to="WmPenn.SB.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":SeventhAve_WmPenn_8" to="WmPenn.SB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SeventhAve_WmPenn_9" to="SeventhAve.EB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SeventhAve_WmPenn_9" to="SeventhAve.EB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SeventhAve_WmPenn_11" to="WmPenn.NB.1" fromLane="0" toLane="0" via=":SeventhAve_WmPenn_13_0" dir="l" state="m"/>
    <connection from=":SeventhAve_WmPenn_13" to="WmPenn.NB.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":SixthAve_Grant_0" to="SixthAve.WB.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthAve_Grant_1" to="Grant.SB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_Grant_1" to="Grant.SB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SixthAve_Grant_3" to="SixthAve.EB.5" fromLane="0" toLane="1" via=":SixthAve_Grant_15_0" dir="l" state="m"/>
    <connection from=":SixthAve_Grant_15" to="SixthAve.EB.5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":SixthAve_Grant_4" to="Grant.NB.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthAve_Grant_5" to="SixthAve.WB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_Grant_6" to="Grant.SB.3" fromLane="0" toLane="1" via=":SixthAve_Grant_16_0" dir="l" state="m"/>
    <connection from=":SixthAve_Grant_16" to="Grant.SB.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":SixthAve_Grant_7" to="SixthAve.EB.5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthAve_Grant_8" to="Grant.NB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_Grant_8" to="Grant.NB.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SixthAve_Grant_10" to="SixthAve.WB.4" fromLane="0" toLane="0" via=":SixthAve_Grant_17_0" dir="l" state="m"/>
    <connection from=":SixthAve_Grant_17" to="SixthAve.WB.4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":SixthAve_Grant_11" to="Grant.SB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthAve_Grant_12" to="SixthAve.EB.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_Grant_12" to="SixthAve.EB.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SixthAve_Grant_14" to="Grant.NB.4" fromLane="0" toLane="1" via=":SixthAve_Grant_18_0" dir="l" state="m"/>
    <connection from=":SixthAve_Grant_18" to="Grant.NB.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":SixthAve_Smithfield_0" to="Smithfield.NB.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthAve_Smithfield_1" to="SixthAve.WB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_Smithfield_2" to="SixthAve.EB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthAve_Smithfield_3" to="Smithfield.NB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_Smithfield_3" to="Smithfield.NB.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SixthAve_Smithfield_5" to="SixthAve.WB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":SixthAve_Smithfield_6" to="SixthAve.EB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_Smithfield_7" to="Smithfield.NB.4" fromLane="0" toLane="1" via=":SixthAve_Smithfield_8_0" dir="l" state="m"/>
    <connection from=":SixthAve_Smithfield_8" to="Smithfield.NB.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":SixthAve_WmPenn_0" to="SixthAve.WB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthAve_WmPenn_1" to="WmPenn.SB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_WmPenn_1" to="WmPenn.SB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SixthAve_WmPenn_3" to="SixthAve.EB.4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":SixthAve_WmPenn_4" to="SixthAve.WB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_WmPenn_5" to="WmPenn.SB.3" fromLane="0" toLane="1" via=":SixthAve_WmPenn_8_0" dir="l" state="m"/>
    <connection from=":SixthAve_WmPenn_8" to="WmPenn.SB.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":SixthAve_WmPenn_6" to="WmPenn.SB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthAve_WmPenn_7" to="SixthAve.EB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_Wood_0" to="SixthAve.WB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthAve_Wood_1" to="Wood.SB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_Wood_2" to="SixthAve.EB.2" fromLane="0" toLane="0" via=":SixthAve_Wood_12_0" dir="l" state="m"/>
    <connection from=":SixthAve_Wood_12" to="SixthAve.EB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":SixthAve_Wood_3" to="Wood.NB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthAve_Wood_4" to="SixthAve.WB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_Wood_5" to="Wood.SB.2" fromLane="0" toLane="0" via=":SixthAve_Wood_13_0" dir="l" state="m"/>
    <connection from=":SixthAve_Wood_13" to="Wood.SB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":SixthAve_Wood_6" to="SixthAve.EB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthAve_Wood_7" to="Wood.NB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_Wood_8" to="SixthAve.WB.1" fromLane="0" toLane="0" via=":SixthAve_Wood_14_0" dir="l" state="m"/>
    <connection from=":SixthAve_Wood_14" to="SixthAve.WB.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":SixthAve_Wood_9" to="Wood.SB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthAve_Wood_10" to="SixthAve.EB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthAve_Wood_11" to="Wood.NB.1" fromLane="0" toLane="0" via=":SixthAve_Wood_15_0" dir="l" state="m"/>
    <connection from=":SixthAve_Wood_15" to="Wood.NB.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":SixthStreet_gate_0" to="6th.NB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SixthStreet_gate_1" to="Garage.SixthStreet.WB.1" fromLane="0" toLane="0" via=":SixthStreet_gate_6_0" dir="l" state="m"/>
    <connection from=":SixthStreet_gate_6" to="Garage.SixthStreet.WB.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":SixthStreet_gate_2" to="6th.SB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthStreet_gate_3" to="6th.NB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":SixthStreet_gate_4" to="Garage.SixthStreet.WB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":SixthStreet_gate_5" to="6th.SB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SmithfieldLiberty_gate_0" to="Smithfield.NB.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":SmithfieldLiberty_gate_0" to="Smithfield.NB.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":SmithfieldLiberty_gate_2" to="Garage.SmithfieldLiberty.WB.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":SmithfieldLiberty_gate_3" to="Smithfield.NB.5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":TheaterSquare_gate_0" to="Garage.TheaterSquare.NB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":TheaterSquare_gate_1" to="Penn.WB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":TheaterSquare_gate_2" to="Penn.WB.4" fromLane="0" toLane="0" dir="r" state="M"/>

</net>
