package org.lcoe.importer;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Puts the German, French, Spanish and Portuguese terms of a cost sheet into English, so that each rule is written once. */
final class ForeignTerms {
    /** The terms are in lower case, without accents or the words of {@link #FILLER}. */
    private static final String TERMS = """
            total: summe, gesamt, insgesamt, gesamtsumme, endsumme, somme, totale, totaux, suma, totales, soma, totais
            total: total general, total geral
            subtotal: zwischensumme, teilsumme, sous total
            total cost: gesamtkosten, gesamtpreis, gesamtbetrag
            total capex: gesamtinvestition, gesamtinvestitionskosten
            cost: kosten, cout, couts, coste, costes, costo, costos, custo, custos, ausgaben, depenses, frais, gastos
            cost: despesas
            amount: betrag, montant, importe, monto, montante
            value: wert, valeur, valor
            price: preis, prix, precio, preco
            unit price: einzelpreis, stuckpreis, einheitspreis, stuckkosten, prix unitaire, cout unitaire
            unit price: precio unitario, coste unitario, costo unitario, preco unitario, custo unitario, valor unitario
            quantity: menge, anzahl, stuck, stuckzahl, quantite, qte, cantidad, quantidade, qtd
            unit: einheit, unite, unidad, unidade
            currency: wahrung, devise, moneda, moeda
            item: position, posten, bezeichnung, komponente, kostenposition, poste, designation, libelle, rubrique
            item: composant, concepto, partida, elemento, componente, rubrica, designacao
            name: nom, nombre, nome
            description: beschreibung, descripcion, descricao
            category: kategorie, kostenart, gruppe, kostengruppe, bereich, categorie, lot, categoria, capitulo, grupo
            subcategory: unterkategorie, sous categorie, subcategoria
            level: ebene, niveau, nivel
            parameter: parametre, parametro
            source: quelle, fuente, fonte
            notes: bemerkung, bemerkungen, anmerkung, anmerkungen, kommentar, remarque, remarques, commentaire
            notes: commentaires, notas, observaciones, observacoes, comentarios
            uncertainty: unsicherheit, incertitude, incertidumbre, incerteza
            learning: lernrate, apprentissage, aprendizaje, aprendizagem
            high: hoch, elevee, eleve, haute, alta, alto
            medium: mittel, moyenne, moyen, media, medio
            low: niedrig, gering, faible, basse, baja, bajo, baixa, baixo
            very: sehr, tres, muy, muito
            frequency: haufigkeit, intervall, frequence, periodicite, frecuencia, frequencia, periodicidade
            share: anteil, pourcentage, porcentaje, percentagem
            project: projekt, projet, proyecto, projeto, projecto
            scenario: szenario, escenario, cenario, variante
            device: anlage, gerat, dispositif, dispositivo, turbina, eolienne, hydrolienne, aerogenerador
            capex: investition, investitionen, investitionskosten, investitionsausgaben, anschaffungskosten
            capex: investissement, investissements, inversion, inversiones, investimento, investimentos
            capex: inversion inicial, investimento inicial, investissement initial
            opex: betriebskosten, betriebsausgaben, laufende kosten, betriebs und wartungskosten, exploitation
            opex: fonctionnement, charges exploitation, operationnels, operationnelles, explotacion, operativos
            opex: operacionales, exploracao, operacionais
            operation: betrieb, operacion, operacao
            maintenance: wartung, instandhaltung, entretien, mantenimiento, manutencao
            and: und, et, y, e
            decommissioning: ruckbau, ruckbaukosten, stilllegung, stilllegungskosten, demantelement, desmantelamiento
            decommissioning: desmantelamento, descomissionamento, desativacao
            annual: jahrlich, jahrliche, jahrlicher, jahrliches, annuel, annuels, annuelle, annuelles, anual, anuales
            annual: anuais, annualized, annualised, p a
            per: pro, je, par, por
            year: jahr, jahre, jahren, an, ans, annee, annees, ano, anos
            every: alle, tous, toutes, cada, a cada
            after: nach, apres, tras, despues, apos
            in: im, en, em
            discount rate: zinssatz, kalkulationszins, kalkulationszinssatz, diskontsatz, diskontierungssatz
            discount rate: taux actualisation, tasa descuento, taxa desconto, taxa atualizacao
            lifetime: lebensdauer, nutzungsdauer, projektlaufzeit, duree vie, vida util
            rated power: nennleistung, installierte leistung, puissance nominale, puissance installee
            rated power: potencia nominal, potencia instalada
            capacity factor: kapazitatsfaktor, facteur charge, factor capacidad, factor planta, fator capacidade
            availability: verfugbarkeit, disponibilite, disponibilidad, disponibilidade
            aep: jahresertrag, jahresenergieertrag, production annuelle, productible, produccion anual, producao anual
            lcoe: stromgestehungskosten
            equity: eigenkapital, fonds propres, capital propio, capital proprio
            debt: fremdkapital, dette, deuda, divida
            """;

    private static final Pattern FILLER = Pattern.compile("d|de|des|du|l|la|le|les|der|del|el|los|las|da|do|dos|das");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final int LONGEST_TERM = 3;
    private static final Map<String, String> ENGLISH = new HashMap<>();

    static {
        TERMS.lines()
                .map(line -> line.split(": ", 2))
                .forEach(entry -> Arrays.stream(entry[1].split(", ", -1)).forEach(term -> ENGLISH.put(term, entry[0])));
    }

    private ForeignTerms() {}

    /** Takes words in lower case, between single spaces. Those that it does not know stay. */
    static String english(String words) {
        List<String> written = new ArrayList<>(List.of(words.split(" ", -1)));
        // "L 1" heads a level, and "Cable D" is not "Cable".
        for (int i = written.size() - 2; i > 0; i--) {
            if (FILLER.matcher(written.get(i)).matches()) {
                written.remove(i);
            }
        }
        List<String> bare = written.stream()
                .map(word -> ACCENTS.matcher(Normalizer.normalize(word, Normalizer.Form.NFD))
                        .replaceAll(""))
                .toList();
        List<String> english = new ArrayList<>();
        for (int from = 0; from < bare.size(); ) {
            int to = Math.min(from + LONGEST_TERM, bare.size());
            while (to > from + 1 && !ENGLISH.containsKey(String.join(" ", bare.subList(from, to)))) {
                to--;
            }
            english.add(ENGLISH.getOrDefault(String.join(" ", bare.subList(from, to)), written.get(from)));
            from = to;
        }
        return String.join(" ", english);
    }
}
