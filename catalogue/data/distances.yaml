# Nautical miles, one way. Written by bin/fill-distances.py with searoute (Gent Halili, Apache 2.0).
# A canal is listed only where it shortens the voyage. Editors correct these under Freight.
distances:
  Ain Sukhna | Arzew: {open-sea: 10770, suez: 1842}
  Ain Sukhna | Bintulu: {open-sea: 5602}
  Ain Sukhna | Bonny Island: {open-sea: 7902, suez: 5417}
  Ain Sukhna | Bontang: {open-sea: 6145}
  Ain Sukhna | Das Island: {open-sea: 3025}
  Ain Sukhna | Gladstone: {open-sea: 8400}
  Ain Sukhna | Huelva: {open-sea: 10513, suez: 2145}
  Ain Sukhna | Jurong Island: {open-sea: 4976}
  Ain Sukhna | North West Shelf: {open-sea: 6291}
  Ain Sukhna | Point Fortin: {open-sea: 10720, suez: 5521}
  Ain Sukhna | Port Moresby: {open-sea: 7686}
  Ain Sukhna | Punta Europa: {open-sea: 7860, suez: 5542}
  Ain Sukhna | Ras Laffan: {open-sea: 3060}
  Ain Sukhna | Rotterdam: {open-sea: 11571, suez: 3410}
  Ain Sukhna | Sabine Pass: {open-sea: 12813, suez: 6744}
  Ain Sukhna | Sagunto: {open-sea: 10912, suez: 1783}
  Ain Sukhna | Sakhalin: {open-sea: 8503}
  Ain Sukhna | Snøhvit: {open-sea: 12824, suez: 4676}
  Ain Sukhna | Soyo: {open-sea: 7236, suez: 5836}
  Ain Sukhna | Tangguh: {open-sea: 6935}
  Ain Sukhna | Zeebrugge: {open-sea: 11539, suez: 3378}
  Aliaga | Arzew: {open-sea: 1455}
  Aliaga | Bintulu: {open-sea: 12768, suez: 6304}
  Aliaga | Bonny Island: {open-sea: 5030}
  Aliaga | Bontang: {open-sea: 12854, suez: 6846}
  Aliaga | Das Island: {open-sea: 11767, suez: 3727}
  Aliaga | Gladstone: {open-sea: 13967, suez: 9102}
  Aliaga | Huelva: {open-sea: 1758}
  Aliaga | Jurong Island: {open-sea: 12423, suez: 5678}
  Aliaga | North West Shelf: {open-sea: 11984, suez: 6993}
  Aliaga | Point Fortin: {open-sea: 5134}
  Aliaga | Port Moresby: {open-sea: 13990, suez: 8388}
  Aliaga | Punta Europa: {open-sea: 5155}
  Aliaga | Ras Laffan: {open-sea: 11802, suez: 3762}
  Aliaga | Rotterdam: {open-sea: 3023}
  Aliaga | Sabine Pass: {open-sea: 6357}
  Aliaga | Sagunto: {open-sea: 1386}
  Aliaga | Sakhalin: {open-sea: 15781, suez: 9205, panama: 13458}
  Aliaga | Snøhvit: {open-sea: 4289}
  Aliaga | Soyo: {open-sea: 5448}
  Aliaga | Tangguh: {open-sea: 13449, suez: 7637}
  Aliaga | Zeebrugge: {open-sea: 2991}
  Altamira | Arzew: {open-sea: 5167}
  Altamira | Bintulu: {open-sea: 13501, suez: 12505, panama: 11700}
  Altamira | Bonny Island: {open-sea: 6427}
  Altamira | Bontang: {open-sea: 13587, suez: 13048, panama: 11489}
  Altamira | Das Island: {open-sea: 12500, suez: 9929}
  Altamira | Gladstone: {open-sea: 13934, panama: 9579}
  Altamira | Huelva: {open-sea: 4851}
  Altamira | Jurong Island: {open-sea: 13157, suez: 11880, panama: 12207}
  Altamira | North West Shelf: {open-sea: 12718, panama: 11722}
  Altamira | Point Fortin: {open-sea: 2272}
  Altamira | Port Moresby: {open-sea: 14723, suez: 14589, panama: 9760}
  Altamira | Punta Europa: {open-sea: 6553}
  Altamira | Ras Laffan: {open-sea: 12535, suez: 9964}
  Altamira | Rotterdam: {open-sea: 5167}
  Altamira | Sabine Pass: {open-sea: 604}
  Altamira | Sagunto: {open-sea: 5309}
  Altamira | Sakhalin: {open-sea: 16515, suez: 15407, panama: 8963}
  Altamira | Snøhvit: {open-sea: 5557}
  Altamira | Soyo: {open-sea: 6846}
  Altamira | Tangguh: {open-sea: 14183, suez: 13839, panama: 10927}
  Altamira | Zeebrugge: {open-sea: 5136}
  Aqaba | Arzew: {open-sea: 10722, suez: 2178}
  Aqaba | Bintulu: {open-sea: 5554}
  Aqaba | Bonny Island: {open-sea: 7854, suez: 5753}
  Aqaba | Bontang: {open-sea: 6096}
  Aqaba | Das Island: {open-sea: 2977}
  Aqaba | Gladstone: {open-sea: 8351}
  Aqaba | Huelva: {open-sea: 10464, suez: 2481}
  Aqaba | Jurong Island: {open-sea: 4928}
  Aqaba | North West Shelf: {open-sea: 6243}
  Aqaba | Point Fortin: {open-sea: 10671, suez: 5857}
  Aqaba | Port Moresby: {open-sea: 7638}
  Aqaba | Punta Europa: {open-sea: 7811, suez: 5878}
  Aqaba | Ras Laffan: {open-sea: 3012}
  Aqaba | Rotterdam: {open-sea: 11522, suez: 3746}
  Aqaba | Sabine Pass: {open-sea: 12765, suez: 7080}
  Aqaba | Sagunto: {open-sea: 10864, suez: 2119}
  Aqaba | Sakhalin: {open-sea: 8455}
  Aqaba | Snøhvit: {open-sea: 12776, suez: 5012}
  Aqaba | Soyo: {open-sea: 7188, suez: 6172}
  Aqaba | Tangguh: {open-sea: 6887}
  Aqaba | Zeebrugge: {open-sea: 11491, suez: 3714}
  Arun | Arzew: {open-sea: 10683, suez: 6419}
  Arun | Bintulu: {open-sea: 1142}
  Arun | Bonny Island: {open-sea: 7815}
  Arun | Bontang: {open-sea: 1706}
  Arun | Das Island: {open-sea: 3269}
  Arun | Gladstone: {open-sea: 4058}
  Arun | Huelva: {open-sea: 10425, suez: 6722}
  Arun | Jurong Island: {open-sea: 517}
  Arun | North West Shelf: {open-sea: 2248}
  Arun | Point Fortin: {open-sea: 10632, suez: 10098}
  Arun | Port Moresby: {open-sea: 3344}
  Arun | Punta Europa: {open-sea: 7772}
  Arun | Ras Laffan: {open-sea: 3304}
  Arun | Rotterdam: {open-sea: 11483, suez: 7987}
  Arun | Sabine Pass: {open-sea: 12726, suez: 11321, panama: 12692}
  Arun | Sagunto: {open-sea: 10824, suez: 6360}
  Arun | Sakhalin: {open-sea: 4043}
  Arun | Snøhvit: {open-sea: 12737, suez: 9253}
  Arun | Soyo: {open-sea: 7149}
  Arun | Tangguh: {open-sea: 2523}
  Arun | Zeebrugge: {open-sea: 11452, suez: 7955}
  Arzew | Bahia Blanca: {open-sea: 5913}
  Arzew | Bintulu: {open-sea: 11393, suez: 7418}
  Arzew | Bonny Island: {open-sea: 3655}
  Arzew | Bontang: {open-sea: 11479, suez: 7961}
  Arzew | Costa Azul: {open-sea: 12595, panama: 7589}
  Arzew | Dahej: {open-sea: 10173, suez: 4861}
  Arzew | Das Island: {open-sea: 10392, suez: 4842}
  Arzew | Escobar: {open-sea: 5649}
  Arzew | Gladstone: {open-sea: 12592, suez: 10216}
  Arzew | Guanabara: {open-sea: 4563}
  Arzew | Guangdong: {open-sea: 12353, suez: 8251}
  Arzew | Huelva: {open-sea: 383}
  Arzew | Incheon: {open-sea: 13455, suez: 9368, panama: 13238}
  Arzew | Isle of Grain: {open-sea: 1587}
  Arzew | Jebel Ali: {open-sea: 10264, suez: 4714}
  Arzew | Jurong Island: {open-sea: 11048, suez: 6793}
  Arzew | Lampung: {open-sea: 10561, suez: 7043}
  Arzew | Malacca: {open-sea: 10967, suez: 6704}
  Arzew | Manzanillo: {open-sea: 11663, panama: 6417}
  Arzew | Map Ta Phut: {open-sea: 11774, suez: 7563}
  Arzew | Mejillones: {open-sea: 8753, panama: 6983}
  Arzew | Milford Haven: {open-sea: 1403}
  Arzew | Mina Al Ahmadi: {open-sea: 10640, suez: 5090}
  Arzew | Montoir: {open-sea: 1251}
  Arzew | North West Shelf: {open-sea: 10609, suez: 8108}
  Arzew | Nusantara: {open-sea: 10588, suez: 7070}
  Arzew | Pecem: {open-sea: 3459}
  Arzew | Point Fortin: {open-sea: 3759}
  Arzew | Port Moresby: {open-sea: 12614, suez: 9502}
  Arzew | Punta Europa: {open-sea: 3780}
  Arzew | Pyeongtaek: {open-sea: 13461, suez: 9374, panama: 13244}
  Arzew | Qasim: {open-sea: 10189, suez: 4639}
  Arzew | Quintero: {open-sea: 8150, panama: 7335}
  Arzew | Ras Laffan: {open-sea: 10427, suez: 4877}
  Arzew | Revithoussa: {open-sea: 1238}
  Arzew | Rotterdam: {open-sea: 1648}
  Arzew | Rovigo: {open-sea: 1488}
  Arzew | Sabine Pass: {open-sea: 4982}
  Arzew | Sagunto: {open-sea: 264}
  Arzew | Sakhalin: {open-sea: 14406, suez: 10320, panama: 12083}
  Arzew | Salvador: {open-sea: 3868}
  Arzew | Sines: {open-sea: 540}
  Arzew | Snøhvit: {open-sea: 2914}
  Arzew | Soyo: {open-sea: 4073}
  Arzew | Taipei: {open-sea: 12692, suez: 8605}
  Arzew | Tangguh: {open-sea: 12074, suez: 8752}
  Arzew | Tokyo Bay: {open-sea: 13807, suez: 9748, panama: 12473}
  Arzew | Yung An: {open-sea: 12528, suez: 8468}
  Arzew | Zeebrugge: {open-sea: 1616}
  Bahia Blanca | Bintulu: {open-sea: 9555}
  Bahia Blanca | Bonny Island: {open-sea: 4825}
  Bahia Blanca | Bontang: {open-sea: 9641}
  Bahia Blanca | Das Island: {open-sea: 8758}
  Bahia Blanca | Gladstone: {open-sea: 7402}
  Bahia Blanca | Huelva: {open-sea: 5655}
  Bahia Blanca | Jurong Island: {open-sea: 9210}
  Bahia Blanca | North West Shelf: {open-sea: 8516}
  Bahia Blanca | Point Fortin: {open-sea: 4631}
  Bahia Blanca | Port Moresby: {open-sea: 8249}
  Bahia Blanca | Punta Europa: {open-sea: 4945}
  Bahia Blanca | Ras Laffan: {open-sea: 8793}
  Bahia Blanca | Rotterdam: {open-sea: 6652}
  Bahia Blanca | Sabine Pass: {open-sea: 6724, panama: 6555}
  Bahia Blanca | Sagunto: {open-sea: 6054}
  Bahia Blanca | Sakhalin: {open-sea: 10806}
  Bahia Blanca | Snøhvit: {open-sea: 7898}
  Bahia Blanca | Soyo: {open-sea: 4744}
  Bahia Blanca | Tangguh: {open-sea: 9258}
  Bahia Blanca | Zeebrugge: {open-sea: 6620}
  Bintulu | Bonny Island: {open-sea: 8525}
  Bintulu | Bontang: {open-sea: 980}
  Bintulu | Costa Azul: {open-sea: 7420}
  Bintulu | Dahej: {open-sea: 3274}
  Bintulu | Das Island: {open-sea: 4268}
  Bintulu | Escobar: {open-sea: 9619}
  Bintulu | Gladstone: {open-sea: 3448}
  Bintulu | Guanabara: {open-sea: 9271}
  Bintulu | Guangdong: {open-sea: 1300}
  Bintulu | Huelva: {open-sea: 11135, suez: 7721}
  Bintulu | Incheon: {open-sea: 2293}
  Bintulu | Isle of Grain: {open-sea: 12133, suez: 8925}
  Bintulu | Jebel Ali: {open-sea: 4141}
  Bintulu | Jurong Island: {open-sea: 635}
  Bintulu | Lampung: {open-sea: 910}
  Bintulu | Malacca: {open-sea: 775}
  Bintulu | Manzanillo: {open-sea: 8571}
  Bintulu | Map Ta Phut: {open-sea: 1304}
  Bintulu | Mejillones: {open-sea: 10950}
  Bintulu | Milford Haven: {open-sea: 11947, suez: 8741}
  Bintulu | Mina Al Ahmadi: {open-sea: 4516}
  Bintulu | Montoir: {open-sea: 11807, suez: 8589}
  Bintulu | North West Shelf: {open-sea: 1996}
  Bintulu | Nusantara: {open-sea: 848}
  Bintulu | Pecem: {open-sea: 9696}
  Bintulu | Point Fortin: {open-sea: 11342, suez: 11097}
  Bintulu | Port Moresby: {open-sea: 2734}
  Bintulu | Punta Europa: {open-sea: 8482}
  Bintulu | Pyeongtaek: {open-sea: 2299}
  Bintulu | Qasim: {open-sea: 3637}
  Bintulu | Quintero: {open-sea: 10347}
  Bintulu | Ras Laffan: {open-sea: 4303}
  Bintulu | Revithoussa: {open-sea: 12550, suez: 6301}
  Bintulu | Rotterdam: {open-sea: 12193, suez: 8986}
  Bintulu | Rovigo: {open-sea: 12801, suez: 6985}
  Bintulu | Sabine Pass: {open-sea: 13436, suez: 12320, panama: 11679}
  Bintulu | Sagunto: {open-sea: 11535, suez: 7359}
  Bintulu | Sakhalin: {open-sea: 3245}
  Bintulu | Salvador: {open-sea: 9430}
  Bintulu | Sines: {open-sea: 11162, suez: 7879}
  Bintulu | Snøhvit: {open-sea: 13447, suez: 10252}
  Bintulu | Soyo: {open-sea: 7859}
  Bintulu | Taipei: {open-sea: 1494}
  Bintulu | Tangguh: {open-sea: 1683}
  Bintulu | Tokyo Bay: {open-sea: 2591}
  Bintulu | Yung An: {open-sea: 1312}
  Bintulu | Zeebrugge: {open-sea: 12162, suez: 8955}
  Bonny Island | Bontang: {open-sea: 8611}
  Bonny Island | Costa Azul: {open-sea: 11204, panama: 8421}
  Bonny Island | Dahej: {open-sea: 7306}
  Bonny Island | Das Island: {open-sea: 7524}
  Bonny Island | Escobar: {open-sea: 4594}
  Bonny Island | Gladstone: {open-sea: 9724}
  Bonny Island | Guanabara: {open-sea: 3658}
  Bonny Island | Guangdong: {open-sea: 9485}
  Bonny Island | Huelva: {open-sea: 3397}
  Bonny Island | Incheon: {open-sea: 10587}
  Bonny Island | Isle of Grain: {open-sea: 4394}
  Bonny Island | Jebel Ali: {open-sea: 7397}
  Bonny Island | Jurong Island: {open-sea: 8180}
  Bonny Island | Lampung: {open-sea: 7693}
  Bonny Island | Malacca: {open-sea: 8100}
  Bonny Island | Manzanillo: {open-sea: 10272, panama: 7249}
  Bonny Island | Map Ta Phut: {open-sea: 8906}
  Bonny Island | Mejillones: {open-sea: 7363}
  Bonny Island | Milford Haven: {open-sea: 4209}
  Bonny Island | Mina Al Ahmadi: {open-sea: 7772}
  Bonny Island | Montoir: {open-sea: 4068}
  Bonny Island | North West Shelf: {open-sea: 7741}
  Bonny Island | Nusantara: {open-sea: 7720}
  Bonny Island | Pecem: {open-sea: 3057}
  Bonny Island | Point Fortin: {open-sea: 4348}
  Bonny Island | Port Moresby: {open-sea: 9747}
  Bonny Island | Punta Europa: {open-sea: 161}
  Bonny Island | Pyeongtaek: {open-sea: 10593}
  Bonny Island | Qasim: {open-sea: 7322}
  Bonny Island | Quintero: {open-sea: 6759}
  Bonny Island | Ras Laffan: {open-sea: 7559}
  Bonny Island | Revithoussa: {open-sea: 4812}
  Bonny Island | Rotterdam: {open-sea: 4455}
  Bonny Island | Rovigo: {open-sea: 5063}
  Bonny Island | Sabine Pass: {open-sea: 6271}
  Bonny Island | Sagunto: {open-sea: 3796}
  Bonny Island | Sakhalin: {open-sea: 11539}
  Bonny Island | Salvador: {open-sea: 3128}
  Bonny Island | Sines: {open-sea: 3424}
  Bonny Island | Snøhvit: {open-sea: 5709}
  Bonny Island | Soyo: {open-sea: 776}
  Bonny Island | Taipei: {open-sea: 9824}
  Bonny Island | Tangguh: {open-sea: 9207}
  Bonny Island | Tokyo Bay: {open-sea: 10940}
  Bonny Island | Yung An: {open-sea: 9660}
  Bonny Island | Zeebrugge: {open-sea: 4424}
  Bontang | Costa Azul: {open-sea: 7282}
  Bontang | Dahej: {open-sea: 3838}
  Bontang | Das Island: {open-sea: 4832}
  Bontang | Escobar: {open-sea: 9705}
  Bontang | Gladstone: {open-sea: 2855}
  Bontang | Guanabara: {open-sea: 9357}
  Bontang | Guangdong: {open-sea: 1570}
  Bontang | Huelva: {open-sea: 11221, suez: 8264}
  Bontang | Incheon: {open-sea: 2455}
  Bontang | Isle of Grain: {open-sea: 12219, suez: 9468}
  Bontang | Jebel Ali: {open-sea: 4705}
  Bontang | Jurong Island: {open-sea: 1199}
  Bontang | Lampung: {open-sea: 996}
  Bontang | Malacca: {open-sea: 1338}
  Bontang | Manzanillo: {open-sea: 8421}
  Bontang | Map Ta Phut: {open-sea: 1868}
  Bontang | Mejillones: {open-sea: 10358}
  Bontang | Milford Haven: {open-sea: 12033, suez: 9284}
  Bontang | Mina Al Ahmadi: {open-sea: 5080}
  Bontang | Montoir: {open-sea: 11893, suez: 9132}
  Bontang | North West Shelf: {open-sea: 1313}
  Bontang | Nusantara: {open-sea: 934}
  Bontang | Pecem: {open-sea: 9782}
  Bontang | Point Fortin: {open-sea: 11428, panama: 11195}
  Bontang | Port Moresby: {open-sea: 2141}
  Bontang | Punta Europa: {open-sea: 8568}
  Bontang | Pyeongtaek: {open-sea: 2461}
  Bontang | Qasim: {open-sea: 4201}
  Bontang | Quintero: {open-sea: 9754}
  Bontang | Ras Laffan: {open-sea: 4867}
  Bontang | Revithoussa: {open-sea: 12636, suez: 6844}
  Bontang | Rotterdam: {open-sea: 12279, suez: 9529}
  Bontang | Rovigo: {open-sea: 12887, suez: 7527}
  Bontang | Sabine Pass: {open-sea: 13522, suez: 12863, panama: 11467}
  Bontang | Sagunto: {open-sea: 11621, suez: 7902}
  Bontang | Sakhalin: {open-sea: 3407}
  Bontang | Salvador: {open-sea: 9516}
  Bontang | Sines: {open-sea: 11248, suez: 8421}
  Bontang | Snøhvit: {open-sea: 13533, suez: 10795}
  Bontang | Soyo: {open-sea: 7945}
  Bontang | Taipei: {open-sea: 1655}
  Bontang | Tangguh: {open-sea: 1222}
  Bontang | Tokyo Bay: {open-sea: 2653}
  Bontang | Yung An: {open-sea: 1473}
  Bontang | Zeebrugge: {open-sea: 12248, suez: 9497}
  Costa Azul | Das Island: {open-sea: 11549}
  Costa Azul | Gladstone: {open-sea: 6600}
  Costa Azul | Huelva: {open-sea: 12338, panama: 7298}
  Costa Azul | Jurong Island: {open-sea: 7916}
  Costa Azul | North West Shelf: {open-sea: 8399}
  Costa Azul | Point Fortin: {open-sea: 11313, panama: 4175}
  Costa Azul | Port Moresby: {open-sea: 6459}
  Costa Azul | Punta Europa: {open-sea: 11304, panama: 8547}
  Costa Azul | Ras Laffan: {open-sea: 11584}
  Costa Azul | Rotterdam: {open-sea: 13334, panama: 7780}
  Costa Azul | Sabine Pass: {open-sea: 13407, panama: 4447}
  Costa Azul | Sagunto: {open-sea: 12737, panama: 7731}
  Costa Azul | Sakhalin: {open-sea: 4660}
  Costa Azul | Snøhvit: {open-sea: 14580, panama: 8383}
  Costa Azul | Soyo: {open-sea: 11047, panama: 8837}
  Costa Azul | Tangguh: {open-sea: 7096}
  Costa Azul | Zeebrugge: {open-sea: 13303, panama: 7748}
  Dahej | Das Island: {open-sea: 1303}
  Dahej | Gladstone: {open-sea: 6128}
  Dahej | Huelva: {open-sea: 9916, suez: 5164}
  Dahej | Jurong Island: {open-sea: 2649}
  Dahej | North West Shelf: {open-sea: 4020}
  Dahej | Point Fortin: {open-sea: 10123, suez: 8540}
  Dahej | Port Moresby: {open-sea: 5414}
  Dahej | Punta Europa: {open-sea: 7263}
  Dahej | Ras Laffan: {open-sea: 1338}
  Dahej | Rotterdam: {open-sea: 10974, suez: 6429}
  Dahej | Sabine Pass: {open-sea: 12216, suez: 9763}
  Dahej | Sagunto: {open-sea: 10315, suez: 4802}
  Dahej | Sakhalin: {open-sea: 6176}
  Dahej | Snøhvit: {open-sea: 12228, suez: 7695}
  Dahej | Soyo: {open-sea: 6640}
  Dahej | Tangguh: {open-sea: 4655}
  Dahej | Zeebrugge: {open-sea: 10943, suez: 6398}
  Das Island | Escobar: {open-sea: 8752}
  Das Island | Gladstone: {open-sea: 7122}
  Das Island | Guanabara: {open-sea: 8270}
  Das Island | Guangdong: {open-sea: 5101}
  Das Island | Huelva: {open-sea: 10134, suez: 5145}
  Das Island | Incheon: {open-sea: 6218}
  Das Island | Isle of Grain: {open-sea: 11131, suez: 6348}
  Das Island | Jebel Ali: {open-sea: 205}
  Das Island | Jurong Island: {open-sea: 3643}
  Das Island | Lampung: {open-sea: 3949}
  Das Island | Malacca: {open-sea: 3554}
  Das Island | Manzanillo: {open-sea: 12711}
  Das Island | Map Ta Phut: {open-sea: 4413}
  Das Island | Mejillones: {open-sea: 10951}
  Das Island | Milford Haven: {open-sea: 10946, suez: 6164}
  Das Island | Mina Al Ahmadi: {open-sea: 380}
  Das Island | Montoir: {open-sea: 10806, suez: 6013}
  Das Island | North West Shelf: {open-sea: 5014}
  Das Island | Nusantara: {open-sea: 3976}
  Das Island | Pecem: {open-sea: 8695, suez: 8221}
  Das Island | Point Fortin: {open-sea: 10341, suez: 8520}
  Das Island | Port Moresby: {open-sea: 6408}
  Das Island | Punta Europa: {open-sea: 7481}
  Das Island | Pyeongtaek: {open-sea: 6224}
  Das Island | Qasim: {open-sea: 907}
  Das Island | Quintero: {open-sea: 10348}
  Das Island | Ras Laffan: {open-sea: 143}
  Das Island | Revithoussa: {open-sea: 11549, suez: 3725}
  Das Island | Rotterdam: {open-sea: 11192, suez: 6409}
  Das Island | Rovigo: {open-sea: 11800, suez: 4408}
  Das Island | Sabine Pass: {open-sea: 12435, suez: 9743}
  Das Island | Sagunto: {open-sea: 10534, suez: 4782}
  Das Island | Sakhalin: {open-sea: 7169}
  Das Island | Salvador: {open-sea: 8429}
  Das Island | Sines: {open-sea: 10161, suez: 5302}
  Das Island | Snøhvit: {open-sea: 12446, suez: 7676}
  Das Island | Soyo: {open-sea: 6858}
  Das Island | Taipei: {open-sea: 5455}
  Das Island | Tangguh: {open-sea: 5649}
  Das Island | Tokyo Bay: {open-sea: 6598}
  Das Island | Yung An: {open-sea: 5318}
  Das Island | Zeebrugge: {open-sea: 11161, suez: 6378}
  Escobar | Gladstone: {open-sea: 7980}
  Escobar | Huelva: {open-sea: 5391}
  Escobar | Jurong Island: {open-sea: 9274}
  Escobar | North West Shelf: {open-sea: 8580}
  Escobar | Point Fortin: {open-sea: 4367}
  Escobar | Port Moresby: {open-sea: 8827}
  Escobar | Punta Europa: {open-sea: 4720}
  Escobar | Ras Laffan: {open-sea: 8787}
  Escobar | Rotterdam: {open-sea: 6388}
  Escobar | Sabine Pass: {open-sea: 6460}
  Escobar | Sagunto: {open-sea: 5790}
  Escobar | Sakhalin: {open-sea: 11384}
  Escobar | Snøhvit: {open-sea: 7634}
  Escobar | Soyo: {open-sea: 4567}
  Escobar | Tangguh: {open-sea: 9836}
  Escobar | Zeebrugge: {open-sea: 6356}
  Gladstone | Guanabara: {open-sea: 8744}
  Gladstone | Guangdong: {open-sea: 3826}
  Gladstone | Huelva: {open-sea: 12334, suez: 10519}
  Gladstone | Incheon: {open-sea: 4291}
  Gladstone | Isle of Grain: {open-sea: 13332, suez: 11723, panama: 12829}
  Gladstone | Jebel Ali: {open-sea: 6994}
  Gladstone | Jurong Island: {open-sea: 3551}
  Gladstone | Lampung: {open-sea: 3308}
  Gladstone | Malacca: {open-sea: 3690}
  Gladstone | Manzanillo: {open-sea: 7256}
  Gladstone | Map Ta Phut: {open-sea: 4219}
  Gladstone | Mejillones: {open-sea: 7660}
  Gladstone | Milford Haven: {open-sea: 13146, suez: 11539, panama: 12595}
  Gladstone | Mina Al Ahmadi: {open-sea: 7370}
  Gladstone | Montoir: {open-sea: 13006, suez: 11387, panama: 12667}
  Gladstone | North West Shelf: {open-sea: 2778}
  Gladstone | Nusantara: {open-sea: 3246}
  Gladstone | Pecem: {open-sea: 10128}
  Gladstone | Point Fortin: {open-sea: 11775, panama: 9285}
  Gladstone | Port Moresby: {open-sea: 1139}
  Gladstone | Punta Europa: {open-sea: 9681}
  Gladstone | Pyeongtaek: {open-sea: 4297}
  Gladstone | Qasim: {open-sea: 6491}
  Gladstone | Quintero: {open-sea: 7057}
  Gladstone | Ras Laffan: {open-sea: 7157}
  Gladstone | Revithoussa: {open-sea: 13749, suez: 9099}
  Gladstone | Rotterdam: {open-sea: 13392, suez: 11784, panama: 12890}
  Gladstone | Rovigo: {open-sea: 14000, suez: 9782}
  Gladstone | Sabine Pass: {open-sea: 13868, panama: 9557}
  Gladstone | Sagunto: {open-sea: 12734, suez: 10157}
  Gladstone | Sakhalin: {open-sea: 4498}
  Gladstone | Salvador: {open-sea: 9323}
  Gladstone | Sines: {open-sea: 12361, suez: 10677, panama: 12298}
  Gladstone | Snøhvit: {open-sea: 14646, suez: 13050, panama: 13494}
  Gladstone | Soyo: {open-sea: 9058}
  Gladstone | Taipei: {open-sea: 3883}
  Gladstone | Tangguh: {open-sea: 1983}
  Gladstone | Tokyo Bay: {open-sea: 3800}
  Gladstone | Yung An: {open-sea: 3729}
  Gladstone | Zeebrugge: {open-sea: 13361, suez: 11752, panama: 12859}
  Guanabara | Huelva: {open-sea: 4305}
  Guanabara | Jurong Island: {open-sea: 8927}
  Guanabara | North West Shelf: {open-sea: 8488}
  Guanabara | Point Fortin: {open-sea: 3281}
  Guanabara | Port Moresby: {open-sea: 9591}
  Guanabara | Punta Europa: {open-sea: 3783}
  Guanabara | Ras Laffan: {open-sea: 8305}
  Guanabara | Rotterdam: {open-sea: 5302}
  Guanabara | Sabine Pass: {open-sea: 5375}
  Guanabara | Sagunto: {open-sea: 4705}
  Guanabara | Sakhalin: {open-sea: 12148, panama: 11848}
  Guanabara | Snøhvit: {open-sea: 6548}
  Guanabara | Soyo: {open-sea: 3785}
  Guanabara | Tangguh: {open-sea: 9953}
  Guanabara | Zeebrugge: {open-sea: 5270}
  Guangdong | Huelva: {open-sea: 12095, suez: 8554}
  Guangdong | Jurong Island: {open-sea: 1468}
  Guangdong | North West Shelf: {open-sea: 2787}
  Guangdong | Point Fortin: {open-sea: 12302, suez: 11930, panama: 10564}
  Guangdong | Port Moresby: {open-sea: 3112}
  Guangdong | Punta Europa: {open-sea: 9442}
  Guangdong | Ras Laffan: {open-sea: 5136}
  Guangdong | Rotterdam: {open-sea: 13153, suez: 9819}
  Guangdong | Sabine Pass: {open-sea: 14396, suez: 13153, panama: 10837}
  Guangdong | Sagunto: {open-sea: 12494, suez: 8192}
  Guangdong | Sakhalin: {open-sea: 2156}
  Guangdong | Snøhvit: {open-sea: 14407, suez: 11085}
  Guangdong | Soyo: {open-sea: 8819}
  Guangdong | Tangguh: {open-sea: 2061}
  Guangdong | Zeebrugge: {open-sea: 13122, suez: 9787}
  Huelva | Incheon: {open-sea: 13197, suez: 9671, panama: 12947}
  Huelva | Isle of Grain: {open-sea: 1261}
  Huelva | Jebel Ali: {open-sea: 10007, suez: 5017}
  Huelva | Jurong Island: {open-sea: 10791, suez: 7096}
  Huelva | Lampung: {open-sea: 10304, suez: 7346}
  Huelva | Malacca: {open-sea: 10710, suez: 7007}
  Huelva | Manzanillo: {open-sea: 11405, panama: 6126}
  Huelva | Map Ta Phut: {open-sea: 11517, suez: 7866}
  Huelva | Mejillones: {open-sea: 8496, panama: 6692}
  Huelva | Milford Haven: {open-sea: 1076}
  Huelva | Mina Al Ahmadi: {open-sea: 10382, suez: 5393}
  Huelva | Montoir: {open-sea: 925}
  Huelva | North West Shelf: {open-sea: 10352, suez: 8411}
  Huelva | Nusantara: {open-sea: 10330, suez: 7373}
  Huelva | Pecem: {open-sea: 3202}
  Huelva | Point Fortin: {open-sea: 3477}
  Huelva | Port Moresby: {open-sea: 12357, suez: 9805}
  Huelva | Punta Europa: {open-sea: 3523}
  Huelva | Pyeongtaek: {open-sea: 13203, suez: 9677, panama: 12953}
  Huelva | Qasim: {open-sea: 9932, suez: 4942}
  Huelva | Quintero: {open-sea: 7893, panama: 7044}
  Huelva | Ras Laffan: {open-sea: 10169, suez: 5180}
  Huelva | Revithoussa: {open-sea: 1541}
  Huelva | Rotterdam: {open-sea: 1321}
  Huelva | Rovigo: {open-sea: 1791}
  Huelva | Sabine Pass: {open-sea: 4666}
  Huelva | Sagunto: {open-sea: 525}
  Huelva | Sakhalin: {open-sea: 14149, suez: 10623, panama: 11792}
  Huelva | Salvador: {open-sea: 3611}
  Huelva | Sines: {open-sea: 214}
  Huelva | Snøhvit: {open-sea: 2588}
  Huelva | Soyo: {open-sea: 3816}
  Huelva | Taipei: {open-sea: 12434, suez: 8908}
  Huelva | Tangguh: {open-sea: 11817, suez: 9055}
  Huelva | Tokyo Bay: {open-sea: 13550, suez: 10051, panama: 12182}
  Huelva | Yung An: {open-sea: 12270, suez: 8771}
  Huelva | Zeebrugge: {open-sea: 1290}
  Incheon | Jurong Island: {open-sea: 2585}
  Incheon | North West Shelf: {open-sea: 3672}
  Incheon | Point Fortin: {open-sea: 13404, suez: 13046, panama: 9824}
  Incheon | Port Moresby: {open-sea: 3809}
  Incheon | Punta Europa: {open-sea: 10544}
  Incheon | Ras Laffan: {open-sea: 6253}
  Incheon | Rotterdam: {open-sea: 14255, suez: 10935, panama: 13429}
  Incheon | Sabine Pass: {open-sea: 15498, suez: 14269, panama: 10096}
  Incheon | Sagunto: {open-sea: 13596, suez: 9308, panama: 13380}
  Incheon | Sakhalin: {open-sea: 1395}
  Incheon | Snøhvit: {open-sea: 15509, suez: 12202, panama: 14033}
  Incheon | Soyo: {open-sea: 9921}
  Incheon | Tangguh: {open-sea: 2758}
  Incheon | Zeebrugge: {open-sea: 14224, suez: 10904, panama: 13398}
  Isle of Grain | Jurong Island: {open-sea: 11788, suez: 8300}
  Isle of Grain | North West Shelf: {open-sea: 11349, suez: 9614}
  Isle of Grain | Point Fortin: {open-sea: 4049}
  Isle of Grain | Port Moresby: {open-sea: 13354, suez: 11009, panama: 13011}
  Isle of Grain | Punta Europa: {open-sea: 4520}
  Isle of Grain | Ras Laffan: {open-sea: 11166, suez: 6383}
  Isle of Grain | Rotterdam: {open-sea: 132}
  Isle of Grain | Sabine Pass: {open-sea: 4921}
  Isle of Grain | Sagunto: {open-sea: 1729}
  Isle of Grain | Sakhalin: {open-sea: 15146, suez: 11826, panama: 12213}
  Isle of Grain | Snøhvit: {open-sea: 1440}
  Isle of Grain | Soyo: {open-sea: 4813}
  Isle of Grain | Tangguh: {open-sea: 12814, suez: 10259}
  Isle of Grain | Zeebrugge: {open-sea: 122}
  Jebel Ali | Jurong Island: {open-sea: 3515}
  Jebel Ali | North West Shelf: {open-sea: 4886}
  Jebel Ali | Point Fortin: {open-sea: 10214, suez: 8393}
  Jebel Ali | Port Moresby: {open-sea: 6281}
  Jebel Ali | Punta Europa: {open-sea: 7354}
  Jebel Ali | Ras Laffan: {open-sea: 262}
  Jebel Ali | Rotterdam: {open-sea: 11065, suez: 6282}
  Jebel Ali | Sabine Pass: {open-sea: 12307, suez: 9616}
  Jebel Ali | Sagunto: {open-sea: 10406, suez: 4655}
  Jebel Ali | Sakhalin: {open-sea: 7042}
  Jebel Ali | Snøhvit: {open-sea: 12319, suez: 7548}
  Jebel Ali | Soyo: {open-sea: 6731}
  Jebel Ali | Tangguh: {open-sea: 5522}
  Jebel Ali | Zeebrugge: {open-sea: 11033, suez: 6250}
  Jurong Island | Lampung: {open-sea: 566}
  Jurong Island | Malacca: {open-sea: 149}
  Jurong Island | Manzanillo: {open-sea: 9078}
  Jurong Island | Map Ta Phut: {open-sea: 780}
  Jurong Island | Mejillones: {open-sea: 10930}
  Jurong Island | Milford Haven: {open-sea: 11602, suez: 8116}
  Jurong Island | Mina Al Ahmadi: {open-sea: 3891}
  Jurong Island | Montoir: {open-sea: 11462, suez: 7964}
  Jurong Island | North West Shelf: {open-sea: 1741}
  Jurong Island | Nusantara: {open-sea: 503}
  Jurong Island | Pecem: {open-sea: 9351}
  Jurong Island | Point Fortin: {open-sea: 10998, suez: 10472}
  Jurong Island | Port Moresby: {open-sea: 2837}
  Jurong Island | Punta Europa: {open-sea: 8138}
  Jurong Island | Pyeongtaek: {open-sea: 2591}
  Jurong Island | Qasim: {open-sea: 3012}
  Jurong Island | Quintero: {open-sea: 10326}
  Jurong Island | Ras Laffan: {open-sea: 3678}
  Jurong Island | Revithoussa: {open-sea: 12206, suez: 5676}
  Jurong Island | Rotterdam: {open-sea: 11849, suez: 8361}
  Jurong Island | Rovigo: {open-sea: 12456, suez: 6359}
  Jurong Island | Sabine Pass: {open-sea: 13091, suez: 11694, panama: 12185}
  Jurong Island | Sagunto: {open-sea: 11190, suez: 6734}
  Jurong Island | Sakhalin: {open-sea: 3537}
  Jurong Island | Salvador: {open-sea: 9085}
  Jurong Island | Sines: {open-sea: 10817, suez: 7253}
  Jurong Island | Snøhvit: {open-sea: 13103, suez: 9627}
  Jurong Island | Soyo: {open-sea: 7515}
  Jurong Island | Taipei: {open-sea: 1822}
  Jurong Island | Tangguh: {open-sea: 2016}
  Jurong Island | Tokyo Bay: {open-sea: 2965}
  Jurong Island | Yung An: {open-sea: 1685}
  Jurong Island | Zeebrugge: {open-sea: 11817, suez: 8329}
  Lampung | North West Shelf: {open-sea: 1453}
  Lampung | Point Fortin: {open-sea: 10511}
  Lampung | Port Moresby: {open-sea: 2594}
  Lampung | Punta Europa: {open-sea: 7651}
  Lampung | Ras Laffan: {open-sea: 3984}
  Lampung | Rotterdam: {open-sea: 11362, suez: 8611}
  Lampung | Sabine Pass: {open-sea: 12604, suez: 11945, panama: 12230}
  Lampung | Sagunto: {open-sea: 10703, suez: 6984}
  Lampung | Sakhalin: {open-sea: 3924}
  Lampung | Snøhvit: {open-sea: 12616, suez: 9877}
  Lampung | Soyo: {open-sea: 7028}
  Lampung | Tangguh: {open-sea: 1787}
  Lampung | Zeebrugge: {open-sea: 11330, suez: 8580}
  Malacca | North West Shelf: {open-sea: 1880}
  Malacca | Point Fortin: {open-sea: 10917, suez: 10383}
  Malacca | Port Moresby: {open-sea: 2976}
  Malacca | Punta Europa: {open-sea: 8057}
  Malacca | Ras Laffan: {open-sea: 3589}
  Malacca | Rotterdam: {open-sea: 11768, suez: 8272}
  Malacca | Sabine Pass: {open-sea: 13010, suez: 11606, panama: 12325}
  Malacca | Sagunto: {open-sea: 11109, suez: 6645}
  Malacca | Sakhalin: {open-sea: 3676}
  Malacca | Snøhvit: {open-sea: 13022, suez: 9538}
  Malacca | Soyo: {open-sea: 7434}
  Malacca | Tangguh: {open-sea: 2156}
  Malacca | Zeebrugge: {open-sea: 11737, suez: 8240}
  Manzanillo | North West Shelf: {open-sea: 9238}
  Manzanillo | Point Fortin: {open-sea: 10381, panama: 3003}
  Manzanillo | Port Moresby: {open-sea: 7276}
  Manzanillo | Punta Europa: {open-sea: 10372, panama: 7375}
  Manzanillo | Ras Laffan: {open-sea: 12746}
  Manzanillo | Rotterdam: {open-sea: 12402, panama: 6608}
  Manzanillo | Sabine Pass: {open-sea: 12474, panama: 3275}
  Manzanillo | Sagunto: {open-sea: 11805, panama: 6559}
  Manzanillo | Sakhalin: {open-sea: 5830}
  Manzanillo | Snøhvit: {open-sea: 13648, panama: 7211}
  Manzanillo | Soyo: {open-sea: 10114, panama: 7665}
  Manzanillo | Tangguh: {open-sea: 8016}
  Manzanillo | Zeebrugge: {open-sea: 12370, panama: 6576}
  Map Ta Phut | North West Shelf: {open-sea: 2409}
  Map Ta Phut | Point Fortin: {open-sea: 11724, suez: 11242}
  Map Ta Phut | Port Moresby: {open-sea: 3505}
  Map Ta Phut | Punta Europa: {open-sea: 8864}
  Map Ta Phut | Ras Laffan: {open-sea: 4448}
  Map Ta Phut | Rotterdam: {open-sea: 12575, suez: 9131}
  Map Ta Phut | Sabine Pass: {open-sea: 13817, suez: 12465, panama: 12198}
  Map Ta Phut | Sagunto: {open-sea: 11916, suez: 7504}
  Map Ta Phut | Sakhalin: {open-sea: 3520}
  Map Ta Phut | Snøhvit: {open-sea: 13828, suez: 10397}
  Map Ta Phut | Soyo: {open-sea: 8240}
  Map Ta Phut | Tangguh: {open-sea: 2685}
  Map Ta Phut | Zeebrugge: {open-sea: 12543, suez: 9099}
  Mejillones | North West Shelf: {open-sea: 9538}
  Mejillones | Point Fortin: {open-sea: 7472, panama: 3569}
  Mejillones | Port Moresby: {open-sea: 8477}
  Mejillones | Punta Europa: {open-sea: 7463}
  Mejillones | Ras Laffan: {open-sea: 10986}
  Mejillones | Rotterdam: {open-sea: 9492, panama: 7174}
  Mejillones | Sabine Pass: {open-sea: 9565, panama: 3841}
  Mejillones | Sagunto: {open-sea: 8895, panama: 7125}
  Mejillones | Sakhalin: {open-sea: 9059}
  Mejillones | Snøhvit: {open-sea: 10738, panama: 7777}
  Mejillones | Soyo: {open-sea: 7205}
  Mejillones | Tangguh: {open-sea: 9486}
  Mejillones | Zeebrugge: {open-sea: 9461, panama: 7142}
  Milford Haven | North West Shelf: {open-sea: 11163, suez: 9430}
  Milford Haven | Point Fortin: {open-sea: 3853}
  Milford Haven | Port Moresby: {open-sea: 13169, suez: 10825, panama: 12777}
  Milford Haven | Punta Europa: {open-sea: 4334}
  Milford Haven | Ras Laffan: {open-sea: 10981, suez: 6199}
  Milford Haven | Rotterdam: {open-sea: 529}
  Milford Haven | Sabine Pass: {open-sea: 4687}
  Milford Haven | Sagunto: {open-sea: 1545}
  Milford Haven | Sakhalin: {open-sea: 14961, suez: 11642, panama: 11979}
  Milford Haven | Snøhvit: {open-sea: 1693}
  Milford Haven | Soyo: {open-sea: 4628}
  Milford Haven | Tangguh: {open-sea: 12628, suez: 10075}
  Milford Haven | Zeebrugge: {open-sea: 498}
  Mina Al Ahmadi | North West Shelf: {open-sea: 5262}
  Mina Al Ahmadi | Point Fortin: {open-sea: 10589, suez: 8768}
  Mina Al Ahmadi | Port Moresby: {open-sea: 6656}
  Mina Al Ahmadi | Punta Europa: {open-sea: 7729}
  Mina Al Ahmadi | Ras Laffan: {open-sea: 282}
  Mina Al Ahmadi | Rotterdam: {open-sea: 11440, suez: 6657}
  Mina Al Ahmadi | Sabine Pass: {open-sea: 12683, suez: 9991}
  Mina Al Ahmadi | Sagunto: {open-sea: 10782, suez: 5030}
  Mina Al Ahmadi | Sakhalin: {open-sea: 7417}
  Mina Al Ahmadi | Snøhvit: {open-sea: 12694, suez: 7924}
  Mina Al Ahmadi | Soyo: {open-sea: 7106}
  Mina Al Ahmadi | Tangguh: {open-sea: 5897}
  Mina Al Ahmadi | Zeebrugge: {open-sea: 11409, suez: 6626}
  Montoir | North West Shelf: {open-sea: 11023, suez: 9278}
  Montoir | Point Fortin: {open-sea: 3869}
  Montoir | Port Moresby: {open-sea: 13028, suez: 10673, panama: 12849}
  Montoir | Punta Europa: {open-sea: 4194}
  Montoir | Ras Laffan: {open-sea: 10841, suez: 6048}
  Montoir | Rotterdam: {open-sea: 580}
  Montoir | Sabine Pass: {open-sea: 4776}
  Montoir | Sagunto: {open-sea: 1393}
  Montoir | Sakhalin: {open-sea: 14820, suez: 11490, panama: 12051}
  Montoir | Snøhvit: {open-sea: 1894}
  Montoir | Soyo: {open-sea: 4487}
  Montoir | Tangguh: {open-sea: 12488, suez: 9923}
  Montoir | Zeebrugge: {open-sea: 548}
  North West Shelf | Nusantara: {open-sea: 1391}
  North West Shelf | Pecem: {open-sea: 8912}
  North West Shelf | Point Fortin: {open-sea: 10559}
  North West Shelf | Port Moresby: {open-sea: 2064}
  North West Shelf | Punta Europa: {open-sea: 7699}
  North West Shelf | Pyeongtaek: {open-sea: 3678}
  North West Shelf | Qasim: {open-sea: 4383}
  North West Shelf | Quintero: {open-sea: 8935}
  North West Shelf | Ras Laffan: {open-sea: 5049}
  North West Shelf | Revithoussa: {open-sea: 11767, suez: 6991}
  North West Shelf | Rotterdam: {open-sea: 11410, suez: 9675}
  North West Shelf | Rovigo: {open-sea: 12017, suez: 7674}
  North West Shelf | Sabine Pass: {open-sea: 12652, panama: 11700}
  North West Shelf | Sagunto: {open-sea: 10751, suez: 8048}
  North West Shelf | Sakhalin: {open-sea: 4624}
  North West Shelf | Salvador: {open-sea: 8646}
  North West Shelf | Sines: {open-sea: 10378, suez: 8568}
  North West Shelf | Snøhvit: {open-sea: 12664, suez: 10941}
  North West Shelf | Soyo: {open-sea: 7075}
  North West Shelf | Taipei: {open-sea: 2873}
  North West Shelf | Tangguh: {open-sea: 1552}
  North West Shelf | Tokyo Bay: {open-sea: 3870}
  North West Shelf | Yung An: {open-sea: 2691}
  North West Shelf | Zeebrugge: {open-sea: 11378, suez: 9644}
  Nusantara | Point Fortin: {open-sea: 10538}
  Nusantara | Port Moresby: {open-sea: 2532}
  Nusantara | Punta Europa: {open-sea: 7678}
  Nusantara | Ras Laffan: {open-sea: 4011}
  Nusantara | Rotterdam: {open-sea: 11389, suez: 8638}
  Nusantara | Sabine Pass: {open-sea: 12631, suez: 11972, panama: 12168}
  Nusantara | Sagunto: {open-sea: 10730, suez: 7011}
  Nusantara | Sakhalin: {open-sea: 3862}
  Nusantara | Snøhvit: {open-sea: 12642, suez: 9904}
  Nusantara | Soyo: {open-sea: 7054}
  Nusantara | Tangguh: {open-sea: 1725}
  Nusantara | Zeebrugge: {open-sea: 11357, suez: 8606}
  Pecem | Point Fortin: {open-sea: 1771}
  Pecem | Port Moresby: {open-sea: 10917}
  Pecem | Punta Europa: {open-sea: 3183}
  Pecem | Ras Laffan: {open-sea: 8730, suez: 8256}
  Pecem | Rotterdam: {open-sea: 4177}
  Pecem | Sabine Pass: {open-sea: 3874}
  Pecem | Sagunto: {open-sea: 3601}
  Pecem | Sakhalin: {open-sea: 12709, panama: 10338}
  Pecem | Snøhvit: {open-sea: 5367}
  Pecem | Soyo: {open-sea: 3372}
  Pecem | Tangguh: {open-sea: 10377}
  Pecem | Zeebrugge: {open-sea: 4145}
  Point Fortin | Port Moresby: {open-sea: 12564, panama: 9466}
  Point Fortin | Punta Europa: {open-sea: 4474}
  Point Fortin | Pyeongtaek: {open-sea: 13410, suez: 13053, panama: 9830}
  Point Fortin | Qasim: {open-sea: 10139, suez: 8318}
  Point Fortin | Quintero: {open-sea: 6868, panama: 3921}
  Point Fortin | Ras Laffan: {open-sea: 10376, suez: 8555}
  Point Fortin | Revithoussa: {open-sea: 4916}
  Point Fortin | Rotterdam: {open-sea: 4110}
  Point Fortin | Rovigo: {open-sea: 5167}
  Point Fortin | Sabine Pass: {open-sea: 2244}
  Point Fortin | Sagunto: {open-sea: 3901}
  Point Fortin | Sakhalin: {open-sea: 14356, suez: 13998, panama: 8669}
  Point Fortin | Salvador: {open-sea: 2587}
  Point Fortin | Sines: {open-sea: 3377}
  Point Fortin | Snøhvit: {open-sea: 4990}
  Point Fortin | Soyo: {open-sea: 4763}
  Point Fortin | Taipei: {open-sea: 12642, suez: 12284, panama: 10139}
  Point Fortin | Tangguh: {open-sea: 12024, panama: 10633}
  Point Fortin | Tokyo Bay: {open-sea: 13757, suez: 13427, panama: 9059}
  Point Fortin | Yung An: {open-sea: 12477, suez: 12147, panama: 10316}
  Point Fortin | Zeebrugge: {open-sea: 4078}
  Port Moresby | Punta Europa: {open-sea: 9704}
  Port Moresby | Pyeongtaek: {open-sea: 3815}
  Port Moresby | Qasim: {open-sea: 5777}
  Port Moresby | Quintero: {open-sea: 7873}
  Port Moresby | Ras Laffan: {open-sea: 6443}
  Port Moresby | Revithoussa: {open-sea: 13772, suez: 8385}
  Port Moresby | Rotterdam: {open-sea: 13415, suez: 11070, panama: 13072}
  Port Moresby | Rovigo: {open-sea: 14023, suez: 9069}
  Port Moresby | Sabine Pass: {open-sea: 14657, suez: 14404, panama: 9739}
  Port Moresby | Sagunto: {open-sea: 12756, suez: 9443}
  Port Moresby | Sakhalin: {open-sea: 4122}
  Port Moresby | Salvador: {open-sea: 10169}
  Port Moresby | Sines: {open-sea: 12384, suez: 9963}
  Port Moresby | Snøhvit: {open-sea: 14669, suez: 12336, panama: 13675}
  Port Moresby | Soyo: {open-sea: 9081}
  Port Moresby | Taipei: {open-sea: 3198}
  Port Moresby | Tangguh: {open-sea: 1269}
  Port Moresby | Tokyo Bay: {open-sea: 3424}
  Port Moresby | Yung An: {open-sea: 3015}
  Port Moresby | Zeebrugge: {open-sea: 13384, suez: 11039, panama: 13040}
  Punta Europa | Pyeongtaek: {open-sea: 10550}
  Punta Europa | Qasim: {open-sea: 7279}
  Punta Europa | Quintero: {open-sea: 6859}
  Punta Europa | Ras Laffan: {open-sea: 7516}
  Punta Europa | Revithoussa: {open-sea: 4938}
  Punta Europa | Rotterdam: {open-sea: 4581}
  Punta Europa | Rovigo: {open-sea: 5188}
  Punta Europa | Sabine Pass: {open-sea: 6397}
  Punta Europa | Sagunto: {open-sea: 3922}
  Punta Europa | Sakhalin: {open-sea: 11496}
  Punta Europa | Salvador: {open-sea: 3253}
  Punta Europa | Sines: {open-sea: 3549}
  Punta Europa | Snøhvit: {open-sea: 5835}
  Punta Europa | Soyo: {open-sea: 733}
  Punta Europa | Taipei: {open-sea: 9782}
  Punta Europa | Tangguh: {open-sea: 9164}
  Punta Europa | Tokyo Bay: {open-sea: 10897}
  Punta Europa | Yung An: {open-sea: 9617}
  Punta Europa | Zeebrugge: {open-sea: 4549}
  Pyeongtaek | Ras Laffan: {open-sea: 6259}
  Pyeongtaek | Rotterdam: {open-sea: 14261, suez: 10941, panama: 13435}
  Pyeongtaek | Sabine Pass: {open-sea: 15504, suez: 14275, panama: 10102}
  Pyeongtaek | Sagunto: {open-sea: 13603, suez: 9315, panama: 13386}
  Pyeongtaek | Sakhalin: {open-sea: 1401}
  Pyeongtaek | Snøhvit: {open-sea: 15515, suez: 12208, panama: 14039}
  Pyeongtaek | Soyo: {open-sea: 9927}
  Pyeongtaek | Tangguh: {open-sea: 2764}
  Pyeongtaek | Zeebrugge: {open-sea: 14230, suez: 10910, panama: 13404}
  Qasim | Ras Laffan: {open-sea: 942}
  Qasim | Rotterdam: {open-sea: 10990, suez: 6207}
  Qasim | Sabine Pass: {open-sea: 12232, suez: 9541}
  Qasim | Sagunto: {open-sea: 10331, suez: 4580}
  Qasim | Sakhalin: {open-sea: 6539}
  Qasim | Snøhvit: {open-sea: 12244, suez: 7473}
  Qasim | Soyo: {open-sea: 6656}
  Qasim | Tangguh: {open-sea: 5018}
  Qasim | Zeebrugge: {open-sea: 10958, suez: 6175}
  Quintero | Ras Laffan: {open-sea: 10383}
  Quintero | Rotterdam: {open-sea: 8889, panama: 7526}
  Quintero | Sabine Pass: {open-sea: 8962, panama: 4193}
  Quintero | Sagunto: {open-sea: 8292, panama: 7477}
  Quintero | Sakhalin: {open-sea: 9318}
  Quintero | Snøhvit: {open-sea: 10135, panama: 8130}
  Quintero | Soyo: {open-sea: 6602}
  Quintero | Tangguh: {open-sea: 8882}
  Quintero | Zeebrugge: {open-sea: 8858, panama: 7495}
  Ras Laffan | Revithoussa: {open-sea: 11584, suez: 3760}
  Ras Laffan | Rotterdam: {open-sea: 11227, suez: 6444}
  Ras Laffan | Rovigo: {open-sea: 11835, suez: 4443}
  Ras Laffan | Sabine Pass: {open-sea: 12470, suez: 9778}
  Ras Laffan | Sagunto: {open-sea: 10569, suez: 4817}
  Ras Laffan | Sakhalin: {open-sea: 7204}
  Ras Laffan | Salvador: {open-sea: 8464}
  Ras Laffan | Sines: {open-sea: 10196, suez: 5337}
  Ras Laffan | Snøhvit: {open-sea: 12481, suez: 7711}
  Ras Laffan | Soyo: {open-sea: 6893}
  Ras Laffan | Taipei: {open-sea: 5490}
  Ras Laffan | Tangguh: {open-sea: 5684}
  Ras Laffan | Tokyo Bay: {open-sea: 6633}
  Ras Laffan | Yung An: {open-sea: 5353}
  Ras Laffan | Zeebrugge: {open-sea: 11196, suez: 6413}
  Revithoussa | Rotterdam: {open-sea: 2805}
  Revithoussa | Sabine Pass: {open-sea: 6139}
  Revithoussa | Sagunto: {open-sea: 1169}
  Revithoussa | Sakhalin: {open-sea: 15564, suez: 9203, panama: 13240}
  Revithoussa | Snøhvit: {open-sea: 4072}
  Revithoussa | Soyo: {open-sea: 5231}
  Revithoussa | Tangguh: {open-sea: 13232, suez: 7635}
  Revithoussa | Zeebrugge: {open-sea: 2774}
  Rotterdam | Rovigo: {open-sea: 3056}
  Rotterdam | Sabine Pass: {open-sea: 4982}
  Rotterdam | Sagunto: {open-sea: 1789}
  Rotterdam | Sakhalin: {open-sea: 15207, suez: 11887, panama: 12274}
  Rotterdam | Salvador: {open-sea: 4607}
  Rotterdam | Sines: {open-sea: 1129}
  Rotterdam | Snøhvit: {open-sea: 1383}
  Rotterdam | Soyo: {open-sea: 4874}
  Rotterdam | Taipei: {open-sea: 13493, suez: 10173}
  Rotterdam | Tangguh: {open-sea: 12875, suez: 10319}
  Rotterdam | Tokyo Bay: {open-sea: 14608, suez: 11316, panama: 12664}
  Rotterdam | Yung An: {open-sea: 13328, suez: 10036}
  Rotterdam | Zeebrugge: {open-sea: 54}
  Rovigo | Sabine Pass: {open-sea: 6390}
  Rovigo | Sagunto: {open-sea: 1419}
  Rovigo | Sakhalin: {open-sea: 15815, suez: 9886, panama: 13491}
  Rovigo | Snøhvit: {open-sea: 4322}
  Rovigo | Soyo: {open-sea: 5481}
  Rovigo | Tangguh: {open-sea: 13482, suez: 8318}
  Rovigo | Zeebrugge: {open-sea: 3024}
  Sabine Pass | Sagunto: {open-sea: 5123}
  Sabine Pass | Sakhalin: {open-sea: 16449, suez: 15221, panama: 8941}
  Sabine Pass | Salvador: {open-sea: 4680}
  Sabine Pass | Sines: {open-sea: 4554}
  Sabine Pass | Snøhvit: {open-sea: 5372}
  Sabine Pass | Soyo: {open-sea: 6690}
  Sabine Pass | Taipei: {open-sea: 14735, suez: 13507, panama: 10411}
  Sabine Pass | Tangguh: {open-sea: 14117, suez: 13653, panama: 10905}
  Sabine Pass | Tokyo Bay: {open-sea: 15850, suez: 14650, panama: 9331}
  Sabine Pass | Yung An: {open-sea: 14571, suez: 13370, panama: 10588}
  Sabine Pass | Zeebrugge: {open-sea: 4950}
  Sagunto | Sakhalin: {open-sea: 14548, suez: 10260, panama: 12225}
  Sagunto | Salvador: {open-sea: 4010}
  Sagunto | Sines: {open-sea: 682}
  Sagunto | Snøhvit: {open-sea: 3056}
  Sagunto | Soyo: {open-sea: 4215}
  Sagunto | Taipei: {open-sea: 12834, suez: 8546}
  Sagunto | Tangguh: {open-sea: 12216, suez: 8692}
  Sagunto | Tokyo Bay: {open-sea: 13949, suez: 9689, panama: 12615}
  Sagunto | Yung An: {open-sea: 12669, suez: 8409}
  Sagunto | Zeebrugge: {open-sea: 1758}
  Sakhalin | Salvador: {open-sea: 12444, panama: 11154}
  Sakhalin | Sines: {open-sea: 14176, suez: 10780, panama: 11682}
  Sakhalin | Snøhvit: {open-sea: 16461, suez: 13153, panama: 12877}
  Sakhalin | Soyo: {open-sea: 10873}
  Sakhalin | Taipei: {open-sea: 1821}
  Sakhalin | Tangguh: {open-sea: 3451}
  Sakhalin | Tokyo Bay: {open-sea: 960}
  Sakhalin | Yung An: {open-sea: 1949}
  Sakhalin | Zeebrugge: {open-sea: 15176, suez: 11856, panama: 12242}
  Salvador | Snøhvit: {open-sea: 5853}
  Salvador | Soyo: {open-sea: 3306}
  Salvador | Tangguh: {open-sea: 10111}
  Salvador | Zeebrugge: {open-sea: 4576}
  Sines | Snøhvit: {open-sea: 2395}
  Sines | Soyo: {open-sea: 3843}
  Sines | Tangguh: {open-sea: 11843, suez: 9212}
  Sines | Zeebrugge: {open-sea: 1097}
  Snøhvit | Soyo: {open-sea: 6128}
  Snøhvit | Taipei: {open-sea: 14746, suez: 11439, panama: 14348}
  Snøhvit | Tangguh: {open-sea: 14129, suez: 11586}
  Snøhvit | Tokyo Bay: {open-sea: 15862, suez: 12582, panama: 13268}
  Snøhvit | Yung An: {open-sea: 14582, suez: 11302, panama: 14524}
  Snøhvit | Zeebrugge: {open-sea: 1405}
  Soyo | Taipei: {open-sea: 9158}
  Soyo | Tangguh: {open-sea: 8541}
  Soyo | Tokyo Bay: {open-sea: 10274}
  Soyo | Yung An: {open-sea: 8994}
  Soyo | Zeebrugge: {open-sea: 4843}
  Taipei | Tangguh: {open-sea: 2147}
  Taipei | Zeebrugge: {open-sea: 13461, suez: 10141}
  Tangguh | Tokyo Bay: {open-sea: 2595}
  Tangguh | Yung An: {open-sea: 1964}
  Tangguh | Zeebrugge: {open-sea: 12843, suez: 10288}
  Tokyo Bay | Zeebrugge: {open-sea: 14576, suez: 11284, panama: 12633}
  Yung An | Zeebrugge: {open-sea: 13297, suez: 10005}
